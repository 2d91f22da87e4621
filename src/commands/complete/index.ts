import {UserError} from '../../base/user-error.js';
import {findProgram} from '../../platform/programs.js';
import {contextOf} from '../../rules/context.js';
import {dialects, type ShellDialect} from '../../rules/line/dialect.js';
import type {CommandLine} from '../../rules/line/insert.js';
import {builtInRules} from '../../rules/load-rules.js';
import {connectToShell} from '../../rules/running-shell.js';
import {parseCommandArguments} from '../command-arguments.js';
import {print, programName} from '../program.js';

const flagTable = {
  init: {type: 'string'},
  key: {type: 'string', isMultiple: true},
  shell: {type: 'string'},
  line: {type: 'string'},
  point: {type: 'string'},
  rule: {type: 'string'},
  printRules: {type: 'boolean'},
  // The rest is private to the scripts in shell/complete.
  shellState: {type: 'boolean'},
  byteOffsets: {type: 'boolean'},
} as const;

/** What shell/complete/complete.zsh is to do next. */
const ZSH_STATUS = {matchesWanted: 3, matchesChosen: 4};

const help = (name: string) => `Completes the word under the cursor according to the command, in bash, zsh and fish.

Usage
  eval "$(${name} complete --init bash)"     in ~/.bashrc, and the same with zsh in ~/.zshrc
  ${name} complete --init fish | source      in ~/.config/fish/config.fish
  ${name} complete --shell SHELL --line LINE [--point N] [--rule NAME]

Options
  --init SHELL       Print the script that binds the keys
  --key KEY[=RULE]   With --init: bind KEY in place of ctrl-space, to all rules or to one. Repeatable
  --shell SHELL      Whose quoting the line follows: bash, zsh or fish
  --line LINE        The command line. The new cursor position is printed, then the new line
  --point N          The cursor, in characters from the start (default: the end)
  --rule NAME        Use this rule, such as history or snippets
  --print-rules      Print the built-in rules. Yours go in ~/.config/inkling/rules.toml
  -- OPTIONS         Options for the finder

In the finder, tab marks several, ctrl-o opens the candidate, and f1 shows all keys.
The status is 0, or 1 with nothing to offer, 2 after a mistake and 130 when aborted.
`;

function parseDialect(flag: string, name: string | undefined): ShellDialect {
  const dialect = dialects.find(known => known === name);
  if (dialect === undefined) throw new UserError(`${flag} needs bash, zsh or fish${name ? `, not ${name}` : ''}`);
  return dialect;
}

/** `sizeOf` tells how many of the point's units a text takes. */
function cutAtPoint(line: string, point: string | undefined, sizeOf: (text: string) => number): CommandLine {
  if (point === undefined) return {before: line, after: ''};
  if (!/^\d+$/.test(point)) throw new UserError(`--point needs a number from 0, not ${point}`);
  let left = Number(point);
  const before = [...line].filter(character => (left -= sizeOf(character)) >= 0).join('');
  return {before, after: line.slice(before.length)};
}

async function printInitScript(shell: string, keys: readonly string[], finderArgs: readonly string[]) {
  const {initScript} = await import('../../rules/init-script.js');
  const program = findProgram(programName(), process.env) ? programName() : (process.argv[1] ?? '');
  return print(initScript(parseDialect('--init', shell), {program, keys, finderArgs}));
}

export async function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, flagTable, help(programName()));
  if (input[0] !== undefined) throw new UserError(`unexpected argument: ${input[0]}`);
  if (flags.printRules) return print(builtInRules);
  if (flags.init !== undefined) return printInitScript(flags.init, flags.key ?? [], finderArgs);
  if (flags.key?.length) throw new UserError('--key needs --init');
  if (flags.line === undefined) throw new UserError('complete needs --init SHELL, or --shell SHELL and --line LINE');

  const sizeOf = (text: string) => (flags.byteOffsets ? Buffer.byteLength(text) : [...text].length);
  const request = {
    dialect: parseDialect('--shell', flags.shell),
    line: cutAtPoint(flags.line, flags.point, sizeOf),
    ruleName: flags.rule,
  };
  const shell = flags.shellState ? connectToShell() : undefined;
  const {completeLine} = await import('./line.js');
  const spell = ({before, after}: CommandLine) => `${sizeOf(before)}\n${before}${after}\n`;
  const answer = await completeLine(contextOf(request, {...process.env}, shell), finderArgs, spell(request.line));
  if (answer === 'matches wanted') return ZSH_STATUS.matchesWanted;
  if (typeof answer === 'number') return answer;
  if ('before' in answer) return print(spell(answer));
  await print(answer.zshMatches.join(' '));
  return ZSH_STATUS.matchesChosen;
}
