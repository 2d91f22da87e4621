import {isUtf8} from 'node:buffer';
import {readFileSync, writeFileSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {lazy} from '../base/lazy.js';
import {toBytes} from '../text/byte-string.js';
import {textOfBytes} from '../text/raw-bytes.js';
import {thisPlatform} from './platform.js';

/** Shows the name in the process table, where plugins look for `fzf` to decide whom a key is for. */
export function nameProcess(name: string): void {
  // On Linux a title would overwrite the arguments.
  if (thisPlatform === 'linux') attempt(() => writeFileSync('/proc/self/comm', name));
  else if (thisPlatform === 'unix') process.title = [name, ...process.argv.slice(2)].join(' ');
  // On Windows it is the window's, and Node crashes on an empty one. This keeps meow from touching it.
  else Object.defineProperty(process, 'title', {value: name, writable: true});
}

/** Whether arguments and variables are bytes. On Windows they are text. */
export const passesBytes = thisPlatform !== 'windows';

const undecodableVariables = lazy((): Buffer[] => {
  const all = attempt(() => readFileSync('/proc/self/environ'));
  if (all === undefined || isUtf8(all)) return [];
  const entries = all.toString('latin1').split('\0').map(toBytes);
  return entries.filter(entry => !isUtf8(entry) && entry.indexOf('=') > 0);
});

/**
 * `NAME=value` for each of our variables that is not UTF-8, unless `env` has changed it. Node puts U+FFFD into such
 * a value, and leaves out such a name. Only Linux keeps the originals.
 */
export const rawVariables = (env: Environment): Buffer[] =>
  undecodableVariables().filter(entry => {
    const name = entry.subarray(0, entry.indexOf('='));
    return !isUtf8(name) || env[name.toString()] === entry.subarray(name.length + 1).toString();
  });

/**
 * The last arguments of this process, with stand-ins for the bytes that Node has turned into U+FFFD. Only Linux keeps
 * the originals, and only until meow sets the process's title.
 */
export function withRawBytes(args: readonly string[]): readonly string[] {
  if (!args.some(word => word.includes('\ufffd'))) return args;
  const all = attempt(() => readFileSync('/proc/self/cmdline', 'latin1'))?.split('\0') ?? [];
  const originals = all.slice(-args.length - 1, -1).map(toBytes);
  return args.map((word, place) => (originals[place]?.toString() === word ? textOfBytes(originals[place]) : word));
}
