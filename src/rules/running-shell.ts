// Talks to a script in shell/complete. That writes messages to our standard input, each a list of facts and then
// `end of message`. The first comes unasked and is small, since every press of the key waits for it.
import {readSync, writeSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {lazy} from '../base/lazy.js';
import type {Aliases} from './line/aliases.js';
import {namedTextsOf, parseFacts, shellStateOf, type Fact, type ShellState} from './shell-state.js';

/** The shell in which the key was pressed. */
export type RunningShell = {
  readonly firstMessage: readonly Fact[];
  readonly aliases: Aliases;
  /** Read on first use, since a long history takes a while. */
  readonly state: () => ShellState;
  /** Sends a request and waits for the answer. Only bash listens. */
  readonly ask: (words: readonly string[]) => readonly Fact[];
};

const REQUESTS = 3;
const END = Buffer.from('\0end of message\0\0\0');
const CHUNK_BYTES = 64 * 1024;

/** Gives the next message at each call. The end of the input ends one too. */
function messageReader(descriptor: number): () => Fact[] {
  let left = Buffer.alloc(0);
  return () => {
    // With a NUL in front, the end is found in an empty message as in any other.
    const chunks = [Buffer.concat([Buffer.of(0), left])];
    for (let tail = chunks[0] ?? left; !tail.includes(END);) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = readSync(descriptor, chunk);
      if (size === 0) break;
      chunks.push(chunk.subarray(0, size));
      tail = Buffer.concat([tail.subarray(-END.length), chunk.subarray(0, size)]);
    }
    const bytes = Buffer.concat(chunks);
    const end = bytes.indexOf(END);
    left = bytes.subarray(end < 0 ? bytes.length : end + END.length);
    return parseFacts(bytes.subarray(1, end < 0 ? undefined : end + 1));
  };
}

export function connectToShell(): RunningShell {
  const nextMessage = messageReader(0);
  const firstMessage = nextMessage();
  const listens = firstMessage.some(({kind}) => kind === 'listening');

  function ask(words: readonly string[]): Fact[] {
    const request = [String(words.length), ...words].map(word => `${word}\0`).join('');
    const isLost = listens && attempt(() => writeSync(REQUESTS, request)) === undefined;
    return isLost ? [] : nextMessage();
  }

  return {
    firstMessage,
    aliases: Object.fromEntries(namedTextsOf(firstMessage, 'alias')),
    state: lazy(() => shellStateOf([...firstMessage, ...ask(['state'])])),
    ask,
  };
}
