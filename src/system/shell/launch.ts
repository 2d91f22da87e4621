import {isUtf8} from 'node:buffer';
import type {Environment} from '../../base/environment.js';
import {passesBytes, rawVariables} from '../../platform/process.js';
import {findTool} from '../../platform/programs.js';
import type {ShellSyntax} from '../../platform/shells.js';
import {toByteString} from '../../text/byte-string.js';
import {decodeLine} from '../../text/decode.js';
import {quote} from '../../text/quote.js';
import type {Expanded} from './prepare.js';

/** What to hand to the operating system. */
export type Launch = {
  readonly file: string;
  /** With the program's name first. */
  readonly argv: readonly [string, ...string[]];
  readonly env: Environment;
  /** On Windows, the arguments are joined as they are, without quoting. */
  readonly windowsVerbatimArguments?: boolean;
  /** On Windows, it gets a hidden console of its own, so that it cannot change the modes of ours. */
  readonly windowsHide?: boolean;
};

/** An escape is up to five times as long as its byte, and an argument has to stay below 128 KiB. */
const BYTES_PER_ARGUMENT = 20_000;

const MAX_VARIABLE_BYTES = 65_536;
const ITEM_VARIABLE = 'FZF_CURRENT_ITEM';
const HIDDEN_PREFIX = 'INKLING_HIDDEN_';

const escapeForPrintf = (bytes: Uint8Array): string =>
  toByteString(bytes).replace(/[\\\x80-\xff]/g, byte => `\\0${byte.charCodeAt(0).toString(8)}`);

function escapeInPieces(bytes: Buffer): string[] {
  const starts = Array.from({length: Math.ceil(bytes.length / BYTES_PER_ARGUMENT)}, (_, at) => at * BYTES_PER_ARGUMENT);
  return starts.map(start => escapeForPrintf(bytes.subarray(start, start + BYTES_PER_ARGUMENT)));
}

/**
 * Node can pass only UTF-8 to a child. Other bytes are escaped, and an intermediate shell decodes them and then execs
 * the command. The values are that shell's arguments, never part of its script. `variables` have the form `NAME=value`.
 */
function throughDecoder({argv, env}: Launch, variables: readonly Buffer[], lastArguments: readonly Buffer[]): Launch {
  const pieces: string[] = [];
  const assignments: string[] = [];
  function decoded(bytes: Buffer): string {
    const name = `inkling_${assignments.length}`;
    const parameters = escapeInPieces(bytes).map(piece => `"\${${pieces.push(piece)}}"`);
    // The full stop keeps `$(…)` from dropping final line breaks.
    assignments.push(`${name}=$(printf %b ${parameters.join(' ')} .)`);
    return `"\${${name}%.}"`;
  }
  const setting = variables.length > 0 ? [quote(findTool('env', env) ?? 'env'), '--', ...variables.map(decoded)] : [];
  const command = ['exec', ...setting, '"$@"', ...lastArguments.map(decoded)].join(' ');
  const script = [...assignments, `shift ${pieces.length}`, command].join('\n');
  // dash would drop bash's exported functions from the environment. Called `sh`, bash reads no start-up file.
  const file = findTool('bash', env) ?? '/bin/sh';
  return {file, argv: ['sh', '-c', script, 'sh', ...pieces, ...argv], env};
}

/** Passes on those of our variables that are not UTF-8 as they came. */
export function withRawVariables(launch: Launch): Launch {
  const variables = rawVariables(launch.env);
  return variables.length === 0 ? launch : throughDecoder(launch, variables, []);
}

/** Adds arguments that need not be UTF-8. */
export const withRawArguments = (launch: Launch, args: readonly Buffer[]): Launch =>
  !passesBytes || args.every(bytes => isUtf8(bytes))
    ? {...launch, argv: [...launch.argv, ...args.map(decodeLine)]}
    : throughDecoder(launch, [], args);

/** A value that cannot be passed is left out, so that the commands which do not need it still run. */
const isPassable = (value: string | Buffer) => Buffer.byteLength(value) <= MAX_VARIABLE_BYTES && !value.includes('\0');

/** The shell with the command as its last argument, and the command's variables added to its own. */
export function withCommand(
  shell: Launch,
  syntax: ShellSyntax,
  {bytes, text, variables, currentItem}: Expanded,
): Launch {
  const env = {...shell.env};
  for (const name in variables) if (isPassable(variables[name] ?? '')) env[name] = variables[name];
  const item = currentItem !== undefined && isPassable(currentItem) ? currentItem : undefined;
  if (item !== undefined && (isUtf8(item) || !passesBytes)) env[ITEM_VARIABLE] = decodeLine(item);
  // cmd cuts its command line by rules of its own, and takes off the outermost quotes.
  if (syntax === 'cmd') {
    return {...shell, argv: ['cmd', ...shell.argv.slice(1), `"${text}"`], env, windowsVerbatimArguments: true};
  }
  const raw = rawVariables(env);
  if (item !== undefined && !isUtf8(item)) raw.push(Buffer.concat([Buffer.from(`${ITEM_VARIABLE}=`), item]));
  const needsDecoder = passesBytes && (raw.length > 0 || !isUtf8(bytes));
  return needsDecoder ? throughDecoder({...shell, env}, raw, [bytes]) : {...shell, argv: [...shell.argv, text], env};
}

/**
 * Gives a launch a process group of its own, led by the very process that we start, so that one signal ends all of it.
 * Node's `detached` would also take away the controlling terminal, which previews ask for its size.
 */
export function inOwnGroup({file, argv, env}: Launch, perl: string, joinsErrors: boolean): Launch {
  // Settings such as PERL5OPT are meant for the user's scripts, and could stop ours. They pass under another name.
  const hidden = Object.entries(env).map(
    ([name, value]) => [name.replace(/^PERL/, `${HIDDEN_PREFIX}PERL`), value] as const,
  );
  const script = [
    'setpgrp',
    `/^${HIDDEN_PREFIX}(.+)/ and $ENV{$1} = delete $ENV{$_} for keys %ENV`,
    // Redirected only here, so that Perl's own warnings, as of a missing locale, stay out of the command's output.
    ...(joinsErrors ? ['open STDERR, ">&STDOUT"'] : []),
    '$file = shift',
    'exec $file @ARGV',
    String.raw`die "$file: $!\n"`,
  ].join('; ');
  return {file: perl, argv: ['perl', '-e', script, '--', file, ...argv], env: Object.fromEntries(hidden)};
}
