import {basename} from 'node:path';
import {attempt} from '../base/attempt.js';
import {lazy} from '../base/lazy.js';
import {messageOf, spellOutControls} from '../base/user-error.js';
import {isTerminal, writerFor} from '../platform/console.js';
import {takeOverFromLauncher} from '../platform/launchers.js';

/** A launcher passes its name in the environment. The first call also restores the variables that it hid. */
const launcherName = lazy(() => takeOverFromLauncher(process.env));

/** The name that the program was called by, such as `fzf` through a link. */
export function programName(): string {
  const name = launcherName() ?? basename(process.argv[1] ?? '');
  return name === '' || name === 'cli.js' ? 'inkling' : name;
}

/** Writes one line to standard error. A failure to write is ignored. */
export function complain(cause: unknown): void {
  attempt(() => writerFor(2)(Buffer.from(`${programName()}: ${spellOutControls(messageOf(cause))}\n`), 0));
}

export const stdinIsTerminal = (): boolean => isTerminal(0);
export const stdoutIsTerminal = (): boolean => isTerminal(1);
