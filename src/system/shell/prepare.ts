import {writeFileSync} from 'node:fs';
import type {Environment} from '../../base/environment.js';
import {messageOf} from '../../base/user-error.js';
import type {Command} from '../../grammar/command.js';
import {quoterFor, QuotingError} from '../../platform/quoting.js';
import {longestCommand, systemShell, type ShellChoice} from '../../platform/shells.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {decodeLine} from '../../text/decode.js';
import {removeQuietly, temporaryPath} from '../temporary.js';
import {expand} from './expand.js';

/** A command with its placeholders filled in, which no longer depends on the list. It can be run once. */
export type Expanded = {
  readonly bytes: Buffer;
  /** For messages, and for systems whose arguments are text. */
  readonly text: string;
  /** What it gets on top of the finder's own environment. */
  readonly variables: Command['environment'];
  /** The value of `$FZF_CURRENT_ITEM`, which may hold any bytes. */
  readonly currentItem?: Buffer | undefined;
  /** Why it cannot be run, in one line. */
  readonly error: string | undefined;
  /** The files for its `{f}` placeholders. */
  readonly files: readonly string[];
  /** Set for a call of a program, which runs in the system's shell rather than the user's. */
  readonly shell?: ShellChoice;
};

/** A command for the system's shell, such as `$EDITOR`, and its arguments. Without a command, the first of them is the program. */
export type Call = {
  readonly command: string;
  readonly args: readonly ByteString[];
  /** Temporary files that the arguments name. */
  readonly files?: readonly string[];
};

const USE_A_FILE = ': use {f} or {+f}';

/** `advice` follows the reason why the command cannot be run. */
function checked(bytes: Buffer, {syntax}: ShellChoice, advice = ''): Pick<Expanded, 'bytes' | 'text' | 'error'> {
  const longest = longestCommand(syntax);
  const text = decodeLine(bytes.subarray(0, longest));
  if (bytes.length > longest) {
    return {bytes, text, error: `command too long (${bytes.length} bytes, at most ${longest})${advice}`};
  }
  return {bytes, text, error: bytes.includes(0) ? `a command cannot hold a NUL byte${advice}` : undefined};
}

const unusable = (text: string, error: string) => ({bytes: Buffer.from(text), text, error});

/** A plain string is taken as it is: it has no placeholders and gets no variables. */
export function prepare(command: Command | string, shell: ShellChoice, env: Environment): Expanded {
  if (typeof command === 'string') return {...checked(Buffer.from(command), shell), variables: {}, files: []};
  const quote = quoterFor(shell, command.template, env);
  const files: string[] = [];
  const save = (contents: Uint8Array) => {
    const path = temporaryPath(env);
    files.push(path);
    writeFileSync(path, contents, {flag: 'wx', mode: 0o600});
    // fzf gives the path unquoted, and scripts add their own quotes. We quote it only if $TMPDIR has special
    // characters.
    return /^[\w./+-]+$/.test(path) ? path : toBytes(quote(toByteString(path))).toString();
  };
  try {
    const bytes = expand(command, {quote, save});
    const currentItem = command.current === undefined ? undefined : Buffer.from(command.items.record(command.current));
    return {...checked(bytes, shell, USE_A_FILE), variables: command.environment, currentItem, files};
  } catch (error) {
    files.forEach(removeQuietly);
    const reason = messageOf(error) + (error instanceof QuotingError ? USE_A_FILE : '');
    return {...unusable(command.template, `cannot fill in the placeholders: ${reason}`), variables: {}, files: []};
  }
}

/** As git runs an editor: for sh the command is followed by `"$@"`, and may use its arguments itself. */
function scriptOf({command, args}: Call, shell: ShellChoice, env: Environment): Buffer {
  const words = args.map(quoterFor(shell, command, env)).join(' ');
  const start = toByteString(command);
  return toBytes(shell.syntax === 'cmd' ? `${start} ${words}`.trimStart() : `set -- ${words}; ${start} "$@"`);
}

export function prepareCall(call: Call, env: Environment): Expanded {
  const shell = systemShell(env);
  const rest = {variables: {}, files: call.files ?? [], shell};
  try {
    return {...checked(scriptOf(call, shell, env), shell), ...rest};
  } catch (error) {
    return {...unusable(call.command, messageOf(error)), ...rest};
  }
}
