import {basename} from 'node:path';
import {attempt} from '../base/attempt.js';
import {lazy} from '../base/lazy.js';
import {messageOf, spellOutControls} from '../base/user-error.js';
import {isTerminal, writerFor} from '../platform/console.js';
import {takeOverFromLauncher} from '../platform/launchers.js';
import {writeOutput} from '../terminal/output.js';

/** fzf's exit statuses. */
export const Status = {ok: 0, noMatch: 1, error: 2, aborted: 130} as const;

/** A launcher passes its name in the environment. The first call also restores the variables that it hid. */
const launcherName = lazy(() => takeOverFromLauncher(process.env));

/** The name that the program was called by, such as `fzf` through a link. */
export function programName(): string {
  const name = launcherName() ?? basename(process.argv[1] ?? '');
  return name === '' || name === 'cli.js' ? 'inkling' : name;
}

/** For a command whose whole work is to print a text. */
export async function print(text: string | Uint8Array): Promise<number> {
  await writeOutput([Buffer.from(text)]);
  return Status.ok;
}

/** Writes one line to standard error. A failure to write is ignored. */
export function printError(cause: unknown): void {
  attempt(() => writerFor(2)(Buffer.from(`${programName()}: ${spellOutControls(messageOf(cause))}\n`), 0));
}

export const stdinIsTerminal = (): boolean => isTerminal(0);
export const stdoutIsTerminal = (): boolean => isTerminal(1);
