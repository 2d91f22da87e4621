import {quote} from '../text/quote.js';
import {listedGroups} from './manual/option-list.js';
import type {Spelling} from './row.js';

type Completable = Pick<Spelling<unknown>, 'syntax'> & {
  readonly name: string;
  readonly summary: string;
  readonly choices: readonly string[];
  readonly path: 'file' | 'folder' | undefined;
};

const PATH_KINDS: Readonly<Record<string, Completable['path']>> = {FILE: 'file', DEVICE: 'file', 'FOLDER...': 'folder'};

function completables(): Completable[] {
  const describe = (name: string, spelling: Spelling<unknown>, summary: string) => {
    const {syntax, aliases = [], choices = [], placeholder = ''} = spelling;
    return [name, ...aliases].map(alias => ({name: alias, syntax, summary, choices, path: PATH_KINDS[placeholder]}));
  };
  return listedGroups()
    .flatMap(group => group.options)
    .flatMap(({name, spelling, opposites}) => [
      ...describe(name, spelling, spelling.help?.replace(/[.;:] .*|`/g, '') ?? ''),
      ...opposites.flatMap(([opposite, other]) => describe(opposite, other, `Undo ${name}`)),
    ]);
}

/** This function only lists the words. The completion that calls it is in shell/bash/completion.bash. */
function forBash(options: readonly Completable[]): string[] {
  const valued = options.filter(({choices}) => choices.length > 0);
  return [
    '__fzf_option_words() {',
    '  case ${1-} in',
    `    '') echo ${quote(options.map(({name}) => name).join(' '))} ;;`,
    ...valued.map(({name, choices}) => `    ${name}) echo ${quote(choices.join(' '))} ;;`),
    '    *) return 1 ;;',
    '  esac',
    '}',
  ];
}

function zshSpecification({name, syntax, summary, choices, path}: Completable): string {
  const description = `[${summary.replace(/[[\]:\\]/g, '\\$&')}]`;
  if (syntax === 'none') return `*${name}${description}`;
  const words = choices.length > 0 ? `(${choices.join(' ').replaceAll(':', '\\:')})` : ' ';
  const action = path === undefined ? words : {file: '_files', folder: '_files -/'}[path];
  // Where the value may stand: after `=` or as the next word; only after `=`; directly attached or as the next word.
  const joint = name.startsWith('--') ? (syntax === 'optional-attached' ? '=-' : '=') : '+';
  return `*${name}${joint}${description}${syntax.startsWith('optional') ? '::' : ':'}value:${action}`;
}

const forZsh = (options: readonly Completable[], programs: readonly string[]): string[] => [
  '__fzf_own_options() {',
  '  _arguments \\',
  options.map(option => `    ${quote(zshSpecification(option))}`).join(' \\\n'),
  '}',
  `if (( $+functions[compdef] )); then compdef __fzf_own_options ${programs.map(name => quote(name)).join(' ')}; fi`,
];

function fishFlags({name, syntax, summary, choices, path}: Completable): string[] {
  const isRequired = syntax === 'required' || syntax === 'folders';
  const words = path === 'folder' ? '(__fish_complete_directories)' : choices.join(' ');
  return [
    name.startsWith('--') ? `-l ${name.slice(2)}` : `-s ${name.slice(1)}`,
    ...(isRequired ? ['-r'] : []),
    path === 'file' ? '-F' : '-f',
    ...(words === '' ? [] : [`-a ${quote(words, 'fish')}`]),
    `-d ${quote(summary, 'fish')}`,
  ];
}

const forFish = (options: readonly Completable[], programs: readonly string[]): string[] => [
  `for __fzf_name in ${programs.map(name => quote(name, 'fish')).join(' ')}`,
  // fish has no way to declare an option that starts with a plus.
  ...options
    .filter(({name}) => !name.startsWith('+'))
    .map(option => `    complete -c $__fzf_name ${fishFlags(option).join(' ')}`),
  'end',
  'set -e __fzf_name',
];

/** Shell code that completes our own options and their fixed values, under each name that we may be called by. */
export function formatCompletions(shell: 'bash' | 'zsh' | 'fish', program: string): string {
  const format = {bash: forBash, zsh: forZsh, fish: forFish}[shell];
  return `${format(completables(), [...new Set([program, 'fzf', 'inkling'])]).join('\n')}\n`;
}
