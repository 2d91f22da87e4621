import {isUtf8} from 'node:buffer';
import type {Environment} from '../../base/environment.js';
import {toByteString} from '../../text/byte-string.js';
import {findTool} from '../../platform/programs.js';
import type {Expanded} from './prepare.js';

/** What to hand to the operating system. */
export type Launch = {
  readonly file: string;
  /** With the program's name first. */
  readonly argv: readonly [string, ...string[]];
  readonly env: Environment;
};

/** An escape is up to five times as long as its byte, and an argument has to stay below 128 KiB. */
const BYTES_PER_ARGUMENT = 20_000;

const MAX_VARIABLE_BYTES = 65_536;
const ITEM_VARIABLE = 'FZF_CURRENT_ITEM';

const escapeForPrintf = (bytes: Uint8Array): string =>
  toByteString(bytes).replace(/[\\\x80-\xff]/g, byte => `\\0${byte.charCodeAt(0).toString(8)}`);

function escapeInPieces(bytes: Buffer): string[] {
  const starts = Array.from({length: Math.ceil(bytes.length / BYTES_PER_ARGUMENT)}, (_, at) => at * BYTES_PER_ARGUMENT);
  return starts.map(start => escapeForPrintf(bytes.subarray(start, start + BYTES_PER_ARGUMENT)));
}

/**
 * Node can only send UTF-8, so other bytes travel as escapes, and a shell in between restores them and steps aside.
 * The values are that shell's arguments, never part of its script.
 */
function throughDecoder(shell: Launch, command: Buffer, item?: Buffer): Launch {
  const pieces: string[] = [];
  const decode = (bytes: Buffer) => {
    const parameters = escapeInPieces(bytes).map(piece => `"\${${pieces.push(piece)}}"`);
    // The full stop keeps `$(…)` from dropping final line breaks.
    return `decoded=$(printf %b ${parameters.join(' ')} .)`;
  };
  const script = [
    ...(item === undefined ? [] : [decode(item), `export ${ITEM_VARIABLE}="\${decoded%.}"`]),
    decode(command),
    `shift ${pieces.length}`,
    'exec "$@" "${decoded%.}"',
  ].join('\n');
  // dash would drop bash's exported functions from the environment. Called `sh`, bash reads no start-up file.
  const file = findTool('bash', shell.env) ?? '/bin/sh';
  return {file, argv: ['sh', '-c', script, 'sh', ...pieces, ...shell.argv], env: shell.env};
}

/** A value that cannot be passed is left out, so that the commands which do not need it still run. */
const isPassable = (value: string | Buffer) => Buffer.byteLength(value) <= MAX_VARIABLE_BYTES && !value.includes('\0');

/** The shell with the command as its last argument, and the command's variables added to its own. */
export function withCommand(shell: Launch, {bytes, variables, currentItem}: Expanded): Launch {
  const env = {...shell.env};
  for (const name in variables) if (isPassable(variables[name] ?? '')) env[name] = variables[name];
  const item = currentItem !== undefined && isPassable(currentItem) ? currentItem : undefined;
  if (item !== undefined && !isUtf8(item)) return throughDecoder({...shell, env}, bytes, item);
  if (item !== undefined) env[ITEM_VARIABLE] = item.toString();
  return isUtf8(bytes)
    ? {...shell, argv: [...shell.argv, bytes.toString()], env}
    : throughDecoder({...shell, env}, bytes);
}

/**
 * Gives a launch a process group of its own, led by the very process that we start, so that one signal ends all of it.
 * Node's `detached` would also take away the controlling terminal, which previews ask for its size. Perl's own
 * complaints (about a missing locale, say) are not the command's, so standard error joins the output only afterwards.
 */
export function inOwnGroup({file, argv, env}: Launch, perl: string, joinsErrors: boolean): Launch {
  const script = `setpgrp; ${joinsErrors ? 'open STDERR, ">&STDOUT"; ' : ''}$f = shift; exec $f @ARGV; die "$f: $!\\n"`;
  return {file: perl, argv: ['perl', '-e', script, '--', file, ...argv], env};
}
