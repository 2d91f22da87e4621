import {readFileSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {toBytes} from '../text/byte-string.js';
import {textOfBytes} from '../text/raw-bytes.js';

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
