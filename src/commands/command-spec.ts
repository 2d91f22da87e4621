// `files`, `grep`, `menu`, `pick` and `complete` are each a list of the finder's own options. This makes that list.
import {lookUp} from '../grammar/names.js';
import type {Options} from '../options/options.js';
import {parseOptions} from '../options/parse.js';
import {hasPosixShell} from '../platform/shells.js';
import {actionTable} from '../state/actions/index.js';
import {quote} from '../text/quote.js';
import {bytesOfText} from '../text/raw-bytes.js';
import {print, stdinIsTerminal} from './program.js';
import {runWithOptions} from './run.js';

/** One row gives a key its binding, its line in the help and the palette, and its hint in the footer. */
export type Key = {
  /** Several are joined by commas. The footer names the first. */
  readonly key: string;
  /** Without them the key keeps its usual binding. */
  readonly actions?: string;
  readonly description: string;
  /** A word or two for the footer, where toggles have a line of their own. */
  readonly hint?: string;
};

/** A ready-made command, as finder options. */
export type CommandSpec = {
  /** What the user's default options may change. */
  readonly looks?: readonly string[];
  readonly options: readonly string[];
  /** Left out where a script must get the same answer each time: under `--filter`, `--select-1` and `--exit-0`. */
  readonly interactive?: readonly string[];
  readonly keys: readonly Key[];
};

type Arguments = {readonly flags?: {readonly printOptions?: boolean}; readonly finderArgs: readonly string[]};

/** The terminal's own palette, a middle grey and no backgrounds, which is what suits dark and light themes alike. */
const COLORS = [
  'fg+:-1:bold,bg+:-1,hl:magenta:regular:bold,hl+:magenta:regular:bold,pointer:magenta,marker:green,prompt:blue,spinner:blue',
  'info:244,header:-1,footer:-1,border:-1:dim,label:-1',
].join(',');

const LOOK = [
  '--layout=reverse',
  `--color=${COLORS}`,
  '--gutter= ',
  '--info=inline-right',
  '--ellipsis=…',
  '--footer-border=none',
];

/** The preview goes beside the list if it gets at least `columns` there, and otherwise below it. */
export const previewBeside = (columns: number) => [
  `--preview-window=right,border-rounded,noinfo,<${columns}(down,45%,border-top)`,
  '--footer-border=line',
  // A default of --height=40% would leave the list two rows between the hints and the preview.
  '--min-height=24',
  // The list's scrollbar would look like a doubling of the border.
  '--scrollbar= │',
];

/** Commands that a script binds after `--` run under sh, whatever the shell of its user is. */
export const withSh = hasPosixShell ? ['--with-shell=sh -c'] : [];

/** The keys of a command that has a preview. */
export const previewKeys: readonly Key[] = [
  {key: 'ctrl-/', actions: 'toggle-preview', description: 'Hide or show the preview'},
  {key: 'ctrl-f', actions: 'preview-page-down', description: 'Page the preview down'},
  {key: 'ctrl-b', actions: 'preview-page-up', description: 'Page the preview up'},
];

export const paletteKey: Key = {key: 'f1', description: 'Show all keys', hint: 'keys'};

/** The section of a command's help. */
export function keysHelp(keys: readonly Key[]): string {
  const nameOf = ({key}: Key) => key.replaceAll(',', ', ');
  const width = Math.max(...keys.map(key => nameOf(key).length));
  return ['Keys', ...keys.map(key => `  ${nameOf(key).padEnd(width)}   ${key.description}`)].join('\n');
}

const isToggle = ({actions = ''}: Key) => lookUp(actionTable, /^[\w-]*/.exec(actions)?.[0] ?? '')?.isOn !== undefined;

function hintLine(keys: readonly Key[]): string[] {
  const hints = keys.flatMap(({key, hint}) => (hint === undefined ? [] : `${key.replace(/,.*/, '')}:${hint}`));
  return hints.length === 0 ? [] : [`--hints=${hints.join(',')}`];
}

const keyOptions = (keys: readonly Key[]): string[] => [
  ...keys.flatMap(({key, actions}) => (actions === undefined ? [] : `--bind=${key}:${actions}`)),
  ...keys.map(({key, description}) => `--describe=${key}:${description}`),
  ...hintLine(keys.filter(isToggle)),
  ...hintLine(keys.filter(key => !isToggle(key))),
];

/** The options of a finder that a named command opens, with the defaults from this process's environment. */
export const parseFinderOptions = (args: readonly string[]): Options =>
  parseOptions({args, env: process.env, stdinIsTerminal: stdinIsTerminal(), actions: actionTable});

/** All options of a command, in the order in which they override one another. */
export function argumentsOf({looks = [], options, interactive = [], keys}: CommandSpec, finderArgs: readonly string[]) {
  const own = [...LOOK, ...looks, '--inherit-looks', ...keyOptions(keys), ...options];
  if (interactive.length === 0 || finderArgs.length === 0) return [...own, ...interactive, ...finderArgs];
  const {filter, select1, exit0} = parseFinderOptions([...own, ...finderArgs]);
  return [...own, ...(filter !== undefined || select1 || exit0 ? [] : interactive), ...finderArgs];
}

const PLAIN_WORD = /^[\w%+,./:=@-]+$/;

/** Words, quoted for the shell where they need it. */
export const commandLine = (words: readonly string[]): string =>
  words.map(word => (PLAIN_WORD.test(word) ? word : quote(word))).join(' ');

/** Runs the finder as a command wants it, or only prints its options, quoted for the shell. */
export function runCommand(
  spec: CommandSpec,
  {flags, finderArgs}: Arguments,
  circumstances?: Parameters<typeof runWithOptions>[1],
): Promise<number> {
  const args = argumentsOf(spec, finderArgs);
  if (!flags?.printOptions) return runWithOptions(args, circumstances);
  parseFinderOptions(args);
  return print(bytesOfText(`${commandLine(args)}\n`));
}
