import type {Options} from '../options/options.js';
import {parseOptions} from '../options/parse.js';
import {actionTable} from '../state/actions/index.js';
import {stdinIsTerminal} from './program.js';

/** The options of a finder that a named command opens, with the defaults from this process's environment. */
export const parseFinderOptions = (args: readonly string[]): Options =>
  parseOptions({args, env: process.env, stdinIsTerminal: stdinIsTerminal(), actions: actionTable});
