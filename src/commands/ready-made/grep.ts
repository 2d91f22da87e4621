import {statSync} from 'node:fs';
import {reasonOf, UserError} from '../../base/user-error.js';
import {grepArgumentsOf, plainGrep, type GrepSettings} from '../../grammar/grep.js';
import type {LastSearch} from '../../grep/last-search.js';
import {withRawBytes} from '../../platform/process.js';
import {findProgram} from '../../platform/programs.js';
import {asText, bytesOfText} from '../../text/raw-bytes.js';
import {parseCommandArguments, type CommandArguments} from '../command-arguments.js';
import {
  commandLine,
  keysHelp,
  paletteKey,
  previewBeside,
  previewKeys,
  runCommand,
  withSh,
  type Key,
} from '../command-spec.js';
import {programName} from '../program.js';

const keys: readonly Key[] = [
  {
    key: 'enter',
    actions: 'edit-or-accept',
    description: 'Open in the editor, or print to a pipe',
    hint: 'open',
  },
  {key: 'ctrl-o', actions: 'edit+walk-again', description: 'Open in the editor, and come back', hint: 'edit'},
  {key: 'tab', description: 'Mark a result', hint: 'mark'},
  {key: 'alt-a', actions: 'select-all', description: 'Mark all results', hint: 'all'},
  {
    key: 'ctrl-t',
    actions: 'toggle-fuzzy',
    description: 'Filter the results fuzzily, or go back to searching',
    hint: 'fuzzy',
  },
  {key: 'alt-r', actions: 'toggle-grep(literal)', description: 'Toggle literal text', hint: 'literal'},
  {key: 'alt-w', actions: 'toggle-grep(word)', description: 'Toggle whole words', hint: 'word'},
  {key: 'alt-c', actions: 'toggle-grep(case)', description: 'Toggle whether case matters', hint: 'case'},
  {key: 'alt-h', actions: 'toggle-hidden', description: 'Toggle hidden files', hint: 'hidden'},
  {key: 'alt-i', actions: 'toggle-ignored', description: 'Toggle ignored files', hint: 'ignored'},
  ...previewKeys,
  paletteKey,
];

const help = (name: string) => `Searches files as you type, with ripgrep or else with a search of its own.

Usage
  ${name} grep [OPTIONS] [QUERY] [PATH...] [-- FINDER OPTIONS]

Options
  -e, --regexp QUERY     The query, even one that starts with -. All arguments are then paths
  -F, --fixed-strings    The query is literal text, not a regular expression
  -w, --word-regexp      Match whole words only
  -i, --ignore-case      Ignore case, even if the query has a capital
  -s, --case-sensitive   Respect case, even if it has none
  -t, --type TYPE        Search only this type of file, such as go or ts. Repeatable
  -T, --type-not TYPE    Leave out this type. Repeatable
  -g, --glob GLOB        Search only the paths that match; with a leading !, leave them out. Repeatable
  --no-ignore            Also search what .gitignore and .ignore exclude
  --no-hidden            Leave out hidden files
  --resume               Start from the last search in this folder
  --accessible           Suit a screen reader
  --print-options        Print the finder options that make up this command, to copy and change

Those of ripgrep also work at the end of the query: parse -- -t go

${keysHelp(keys)}
`;

const flagTable = {
  regexp: {type: 'string', shortFlag: 'e', isMultiple: true},
  fixedStrings: {type: 'boolean', shortFlag: 'F'},
  wordRegexp: {type: 'boolean', shortFlag: 'w'},
  ignoreCase: {type: 'boolean', shortFlag: 'i'},
  caseSensitive: {type: 'boolean', shortFlag: 's'},
  type: {type: 'string', shortFlag: 't', isMultiple: true},
  typeNot: {type: 'string', shortFlag: 'T', isMultiple: true},
  glob: {type: 'string', shortFlag: 'g', isMultiple: true},
  ignore: {type: 'boolean'},
  hidden: {type: 'boolean'},
  resume: {type: 'boolean'},
  accessible: {type: 'boolean'},
  printOptions: {type: 'boolean'},
} as const;

/** What the command line says, on top of an earlier search. */
function searchOf({flags, input}: CommandArguments<typeof flagTable>, earlier: LastSearch): LastSearch {
  const {regexp = [], type = [], typeNot = [], glob = []} = flags;
  const [query = earlier.query, ...patterns] = (regexp.length > 0 ? regexp : input.slice(0, 1)).map(asText);
  const paths = regexp.length > 0 ? input : input.slice(1);
  // meow keeps the flags in the order in which they were given.
  const lastCase = Object.entries(flags).findLast(
    ([name, value]) => /^(ignoreCase|caseSensitive)$/.test(name) && value,
  );
  const {settings} = earlier;
  const changed: GrepSettings = {
    patterns: regexp.length + input.length > 0 ? patterns : settings.patterns,
    literal: flags.fixedStrings ?? settings.literal,
    word: flags.wordRegexp ?? settings.word,
    case: lastCase === undefined ? settings.case : lastCase[0] === 'ignoreCase' ? 'ignore' : 'respect',
    types: [...settings.types, ...type],
    excludedTypes: [...settings.excludedTypes, ...typeNot],
    globs: [...settings.globs, ...glob],
    hidden: flags.hidden ?? settings.hidden,
    ignore: flags.ignore ?? settings.ignore,
    paths: paths.length > 0 ? paths : settings.paths,
  };
  return {query, settings: changed};
}

function checkPath(path: string): void {
  try {
    statSync(bytesOfText(path));
  } catch (error) {
    throw new UserError(`${asText(path)}: ${reasonOf(error)}`);
  }
}

function optionsFor({query, settings: {hidden = true, ignore = true, ...settings}}: LastSearch): string[] {
  const words = grepArgumentsOf(settings);
  return [
    words.length === 0 ? '--grep' : `--grep=${commandLine(words)}`,
    `--walker=file${hidden ? ',hidden' : ''}${ignore ? ',ignore' : ''}`,
    `--query=${query}`,
    '--multi',
    // Equally good results of ctrl-t stay with the others of their file.
    '--tiebreak=index',
    '--preview-file',
    `--prompt=${findProgram('rg', process.env) === undefined ? 'grep' : 'rg'}> `,
  ];
}

export async function run(args: readonly string[]): Promise<number> {
  const parsed = parseCommandArguments(withRawBytes(args), flagTable, help(programName()));
  const last = parsed.flags.resume
    ? (await import('../../grep/last-search.js')).readLastSearch(process.cwd(), process.env)
    : undefined;
  const search = searchOf(parsed, last ?? {query: '', settings: plainGrep});
  const {paths} = search.settings;
  paths.forEach(checkPath);
  const ghost = paths.length > 0 ? `search ${paths.map(asText).join(' ')}` : 'text -- -t TYPE -g GLOB';
  return runCommand(
    {looks: [...previewBeside(80), `--ghost=${ghost}`, ...withSh], options: optionsFor(search), keys},
    parsed,
  );
}
