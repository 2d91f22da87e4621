import {readFileSync} from 'node:fs';
import {lazy} from '../../base/lazy.js';
import {Mistake} from '../../base/mistake.js';
import {dialects, type Dialect} from '../../rules/line/dialect.js';
import type {Line} from '../../rules/line/insert.js';
import {builtInRules} from '../../rules/load-rules.js';
import {parseShellState} from '../../rules/shell-state.js';
import {situationOf} from '../../rules/situation.js';
import {findProgram} from '../../system/programs.js';
import {parseCommandArguments} from '../command-arguments.js';
import {print} from '../print.js';
import {programName} from '../program.js';
import {runViewer} from './viewer.js';

const flagTable = {
  init: {type: 'string'},
  key: {type: 'string', isMultiple: true},
  shell: {type: 'string'},
  line: {type: 'string'},
  point: {type: 'string'},
  rule: {type: 'string'},
  printRules: {type: 'boolean'},
  help: {type: 'boolean'},
  // The rest is private: to the scripts in shell/complete, and to viewer.ts.
  shellState: {type: 'boolean'},
  byteOffsets: {type: 'boolean'},
  previewRecord: {type: 'string'},
  openRecord: {type: 'string'},
} as const;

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

In the finder, tab selects several and ctrl-o opens the candidate.
The status is 0, or 1 with nothing to offer, 2 after a mistake and 130 when aborted.
`;

function parseDialect(flag: string, name: string | undefined): Dialect {
  const dialect = dialects.find(known => known === name);
  if (dialect === undefined) throw new Mistake(`${flag} needs bash, zsh or fish${name ? `, not ${name}` : ''}`);
  return dialect;
}

/** `sizeOf` tells how many of the point's units a text takes. */
function cutAtPoint(line: string, point: string | undefined, sizeOf: (text: string) => number): Line {
  if (point === undefined) return {before: line, after: ''};
  if (!/^\d+$/.test(point)) throw new Mistake(`--point needs a number from 0, not ${point}`);
  let left = Number(point);
  const before = [...line].filter(character => (left -= sizeOf(character)) >= 0).join('');
  return {before, after: line.slice(before.length)};
}

async function printInitScript(shell: string, keys: readonly string[], finderArgs: readonly string[]) {
  const {initScript} = await import('../../rules/init-script.js');
  const program = findProgram(programName(), process.env.PATH) ? programName() : (process.argv[1] ?? '');
  return print(initScript(parseDialect('--init', shell), {program, keys, finderArgs}));
}

export async function run(args: readonly string[]): Promise<number> {
  const {flags, input, finderArgs} = parseCommandArguments(args, flagTable);
  if (flags.help) return print(help(programName()));
  if (input[0] !== undefined) throw new Mistake(`unexpected argument: ${input[0]}`);
  if (flags.printRules) return print(builtInRules);
  if (flags.previewRecord !== undefined) return runViewer('preview', flags.previewRecord);
  if (flags.openRecord !== undefined) return runViewer('open', flags.openRecord);
  if (flags.init !== undefined) return printInitScript(flags.init, flags.key ?? [], finderArgs);
  if (flags.key?.length) throw new Mistake('--key needs --init');
  if (flags.line === undefined) throw new Mistake('complete needs --init SHELL, or --shell SHELL and --line LINE');

  const sizeOf = (text: string) => (flags.byteOffsets ? Buffer.byteLength(text) : [...text].length);
  const request = {
    dialect: parseDialect('--shell', flags.shell),
    line: cutAtPoint(flags.line, flags.point, sizeOf),
    ruleName: flags.rule,
  };
  const shellState = flags.shellState ? lazy(() => parseShellState(readFileSync(0))) : undefined;
  const {completeLine} = await import('./line.js');
  const line = await completeLine(situationOf(request, {...process.env}, shellState), finderArgs);
  return typeof line === 'number' ? line : print(`${sizeOf(line.before)}\n${line.before}${line.after}\n`);
}
