import {Mistake} from '../../base/mistake.js';
import {findProgram} from '../../platform/programs.js';
import {parseCommandArguments} from '../command-arguments.js';
import {programName} from '../program.js';
import {keysHelp, previewBeside, runCommand, withSh, type Key} from './common.js';
import {editAtLine} from './editor.js';

const keys: readonly Key[] = [
  {key: 'enter', description: 'Open $VISUAL or $EDITOR at the line, or print it to a pipe', hint: 'open'},
  {key: 'ctrl-t', description: 'Filter the results fuzzily, or go back to searching', hint: 'fuzzy/search'},
  {key: 'f1', description: 'Show all keys', hint: 'keys'},
];

const help = (name: string) => `Searches the files below this folder as you type, with ripgrep, or else with grep.

Usage
  ${name} grep [QUERY] [-- FINDER OPTIONS]

Options
  --print-options   Print the finder options that make up this command, to copy and change

${keysHelp(keys)}

The query is a regular expression. It ignores case unless it has a capital.
`;

/** Both print FILE, LINE, COLUMN and TEXT. A control character, which is not drawn, tells their colons from others. */
type Searcher = {readonly name: string; readonly search: string; readonly check: string};

const ripgrep: Searcher = {
  name: 'rg',
  search: String.raw`rg --column --no-heading --color=always --smart-case --field-match-separator='\x1f:' -e {q}`,
  check: 'rg -e {q} /dev/null',
};

// grep gives no column, so it is taken from where the colour of the first match starts.
const ADD_COLUMN = String.raw`{ at = index($2, ":"); text = substr($0, length($1) + at + 2); column = index(text, "\033[1;31m");
  printf "\033[35m%s\033[m\037:\033[32m%s\033[m\037:%d\037:%s\n", substr($1, 3), substr($2, 1, at - 1), column ? column : 1, text }`;

const grep: Searcher = {
  name: 'grep',
  search: [
    'case {q} in *[[:upper:]]*) ;; *) set -- -i;; esac;',
    `GREP_COLORS='mt=1;31:fn=:ln=:se=:ne' grep -rnHIE "$@" --null --color=always --exclude-dir=.git -e {q} .`,
    String.raw`| tr '\0' '\037' | LC_ALL=C awk -F '\037' '${ADD_COLUMN.replace(/\s*\n\s*/g, ' ')}'`,
  ].join(' '),
  check: 'grep -E -e {q} /dev/null',
};

const switchMode = (name: string) =>
  [
    'if [ "$FZF_INPUT_STATE" = disabled ]',
    'then echo "unbind(change)+swap-query+enable-search+change-prompt(fuzzy> )+first"',
    `else echo "rebind(change)+swap-query+disable-search+search()+change-prompt(${name}> )"`,
    'fi',
  ].join('; ');

// Decided by the shell, so that the printed options do the right thing wherever they are used.
const EDIT_OR_PRINT = `if [ -t 1 ]; then ${editAtLine}; fi; printf '%s:%s:%s:%s\\n' {s1} {2} {3} {s4..}`;

const optionsFor = ({name, search, check}: Searcher, query: string) => [
  `--query=${query}`,
  '--disabled',
  '--ansi',
  String.raw`--delimiter=\x1f:`,
  '--accept-nth={1}:{2}:{3}:{4..}',
  '--preview-file={s1}:{2}',
  '--color=hl:-1:underline,hl+:-1:underline,header:red',
  `--prompt=${name}> `,
  ...withSh,
  `--bind=start,change:reload:${search} || true`,
  `--bind=start,change:+first+bg-cancel+bg-transform-header:${check} 2>&1`,
  `--bind=ctrl-t:transform:${switchMode(name)}`,
  `--bind=enter:become:${EDIT_OR_PRINT}`,
];

export function run(args: readonly string[]): Promise<number> {
  const parsed = parseCommandArguments(args, {printOptions: {type: 'boolean'}}, help(programName()));
  const {input} = parsed;
  if (input.length > 1) throw new Mistake(`grep takes one query, not ${input.length}: put quotes around it`);
  const searcher = findProgram('rg', process.env) === undefined ? grep : ripgrep;
  return runCommand({looks: previewBeside(80), options: optionsFor(searcher, input[0] ?? ''), keys}, parsed);
}
