import {writeFileSync} from 'node:fs';
import type {Environment} from '../../base/environment.js';
import {messageOf} from '../../base/mistake.js';
import type {Command} from '../../grammar/command.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {decodeLine} from '../../text/decode.js';
import {quote, type Quoting} from '../../text/quote.js';
import {removeQuietly, temporaryPath} from '../temporary.js';
import {expand} from './expand.js';

/** A command with its placeholders filled in, which no longer depends on the list. It can be run once. */
export type Expanded = {
  readonly bytes: Buffer;
  /** For messages. */
  readonly text: string;
  /** What it gets on top of the finder's own environment. */
  readonly variables: Command['environment'];
  /** The value of `$FZF_CURRENT_ITEM`, which may hold any bytes. */
  readonly currentItem?: Buffer | undefined;
  /** Why it cannot be run, in one line. */
  readonly error: string | undefined;
  /** The files for its `{f}` placeholders. */
  readonly files: readonly string[];
  /** Set for a `Call`, which is no affair of the user's shell. */
  readonly shell?: readonly [string, ...string[]];
};

/** A command for sh, such as `$EDITOR`, and its arguments. Without a command, the first of them is the program. */
export type Call = {
  readonly command: string;
  readonly args: readonly ByteString[];
  /** Temporary files that the arguments name. */
  readonly files?: readonly string[];
};

/** Linux takes at most 128 KiB in one argument, its final NUL included. macOS takes 1 MiB in all of them together. */
const MAX_COMMAND_BYTES = (process.platform === 'linux' ? 128 : 896) * 1024 - 1;

function faultOf(bytes: Buffer): string | undefined {
  if (bytes.length > MAX_COMMAND_BYTES) {
    return `command too long (${bytes.length} bytes, at most ${MAX_COMMAND_BYTES}): use {f} or {+f}`;
  }
  return bytes.includes(0) ? 'a command cannot hold a NUL byte: use {f} or {+f}' : undefined;
}

const describe = (bytes: Buffer) => ({
  bytes,
  text: decodeLine(bytes.subarray(0, MAX_COMMAND_BYTES)),
  error: faultOf(bytes),
});

/** A plain string is taken as it is: it has no placeholders and gets no variables. */
export function prepare(command: Command | string, quoting: Quoting, env: Environment): Expanded {
  if (typeof command === 'string') return {...describe(Buffer.from(command)), variables: {}, files: []};
  const files: string[] = [];
  const save = (contents: Uint8Array) => {
    const path = temporaryPath(env);
    files.push(path);
    writeFileSync(path, contents, {flag: 'wx', mode: 0o600});
    // fzf gives the bare path, and scripts put it inside quotes of their own. Only an odd $TMPDIR needs ours.
    return /^[\w./+-]+$/.test(path) ? path : quote(path, quoting);
  };
  try {
    const bytes = expand(command, {quote: value => quote(value, quoting), save});
    const currentItem = command.current === undefined ? undefined : Buffer.from(command.items.record(command.current));
    return {...describe(bytes), variables: command.environment, currentItem, files};
  } catch (error) {
    files.forEach(removeQuietly);
    const fault = `cannot fill in the placeholders: ${messageOf(error)}`;
    return {...describe(Buffer.from(command.template)), error: fault, variables: {}, files: []};
  }
}

/** As git runs an editor: the command is followed by `"$@"`, and may use its arguments itself. */
export function prepareCall({command, args, files = []}: Call): Expanded {
  const script = `set -- ${args.map(word => quote(word)).join(' ')}; ${toByteString(command)} "$@"`;
  const {bytes, text, error} = describe(toBytes(script));
  return {bytes, text, error: error?.replace(/: use .*/, ''), variables: {}, files, shell: ['sh', '-c']};
}
