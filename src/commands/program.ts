import {fstatSync, writeSync} from 'node:fs';
import {basename} from 'node:path';
import {attempt} from '../base/attempt.js';
import {loadNow} from '../base/load-now.js';
import {messageOf, spellOutControls} from '../base/mistake.js';
import type {Options} from '../options/options.js';
import {parseOptions} from '../options/parse.js';
import {actionTable} from '../state/actions/index.js';

/** The name that the program was called by, such as `fzf` through a link. */
export function programName(): string {
  const name = basename(process.argv[1] ?? '');
  return name === '' || name === 'cli.js' ? 'inkling' : name;
}

/** One line on standard error, unless there is nowhere left to say so. */
export function complain(cause: unknown): void {
  attempt(() => writeSync(2, `${programName()}: ${spellOutControls(messageOf(cause))}\n`));
}

/** Only a device can be a terminal, so a pipe is spared the loading of node:tty. */
const isTerminal = (descriptor: number) =>
  fstatSync(descriptor).isCharacterDevice() && loadNow('node:tty').isatty(descriptor);

export const stdinIsTerminal = (): boolean => isTerminal(0);
export const stdoutIsTerminal = (): boolean => isTerminal(1);

export const parseFinderOptions = (args: readonly string[]): Options =>
  parseOptions({args, env: process.env, stdinIsTerminal: stdinIsTerminal(), actions: actionTable});
