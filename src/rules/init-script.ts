import bash from '../../shell/complete/complete.bash?raw';
import fish from '../../shell/complete/complete.fish?raw';
import zsh from '../../shell/complete/complete.zsh?raw';
import {UserError} from '../base/user-error.js';
import {lookUp} from '../grammar/names.js';
import {quote, quotingOf} from '../text/quote.js';
import type {ShellDialect} from './line/dialect.js';
import {escapeWord} from './line/escape.js';

const SCRIPTS: Readonly<Record<ShellDialect, string>> = {bash, zsh, fish};
const DEFAULT_KEY = 'ctrl-space';

/** A key in the notation of bash and zsh, of fish 3 and of fish 4. */
type ShellKey = {readonly readline: string; readonly oldFish: string; readonly fish: string};

const NAMED_KEYS: Readonly<Record<string, ShellKey>> = {
  'ctrl-space': {readline: '\\C-@', oldFish: '--key nul', fish: 'ctrl-space'},
  'alt-space': {readline: '\\e ', oldFish: '\\e\\x20', fish: 'alt-space'},
  tab: {readline: '\\C-i', oldFish: '\\t', fish: 'tab'},
  'shift-tab': {readline: '\\e[Z', oldFish: '--key btab', fish: 'shift-tab'},
};

/** What xterm sends for F1 to F12, after the escape. */
const FUNCTION_KEYS = ['OP', 'OQ', 'OR', 'OS', '[15~', '[17~', '[18~', '[19~', '[20~', '[21~', '[23~', '[24~'];

function parseShellKey(written: string): ShellKey {
  const altCharacter = /^alt-([a-z\d/.])$/i.exec(written)?.[1];
  if (altCharacter) return {readline: `\\e${altCharacter}`, oldFish: `\\e${altCharacter}`, fish: `alt-${altCharacter}`};

  const name = written.toLowerCase().replace(/^btab$/, 'shift-tab');
  const named = lookUp(NAMED_KEYS, name);
  if (named) return named;

  const [, alt, letter] = /^ctrl-(alt-)?([a-z])$/.exec(name) ?? [];
  const escape = alt === undefined ? '' : '\\e';
  if (letter) return {readline: `${escape}\\C-${letter}`, oldFish: `${escape}\\c${letter}`, fish: name};

  const sequence = FUNCTION_KEYS.find((_, index) => name === `f${index + 1}`);
  if (sequence) return {readline: `\\e${sequence}`, oldFish: `--key ${name}`, fish: name};

  const known = `ctrl-LETTER, alt-LETTER, ctrl-alt-LETTER, f1 to f12, ${Object.keys(NAMED_KEYS).join(', ')}`;
  throw new UserError(`cannot bind ${JSON.stringify(written)}: the keys are ${known}`);
}

const quoteFor = (dialect: ShellDialect, text: string) => quote(text, quotingOf(dialect));

/** `binding` is `KEY` or `KEY=RULE`. */
function bindingLine(binding: string, dialect: ShellDialect): string {
  const [, name = '', rule] = /^([^=]*)(?:=(.*))?$/s.exec(binding) ?? [];
  if (rule === '') throw new UserError(`--key ${binding} lacks the name of a rule`);
  const key = parseShellKey(name);
  const keyWords = dialect === 'fish' ? `${key.fish} ${key.oldFish}` : quoteFor(dialect, key.readline);
  return `__inkling_complete_bind ${quoteFor(dialect, rule ?? '')} ${keyWords}\n`;
}

type InitSettings = {
  /** How the shell is to call us. */
  readonly program: string;
  readonly keys: readonly string[];
  readonly finderArgs: readonly string[];
};

/** The script that binds the keys. */
export function initScript(dialect: ShellDialect, {program, keys, finderArgs}: InitSettings): string {
  const finderWords = finderArgs.map(word => ` ${quoteFor(dialect, word)}`).join('');
  const script = SCRIPTS[dialect]
    .replace('command inkling', () => `command ${escapeWord(program, '', dialect)}`)
    .replace('--shell-state --', match => match + finderWords);
  const lines = (keys.length > 0 ? keys : [DEFAULT_KEY]).map(binding => bindingLine(binding, dialect));
  return `${script}\n${lines.join('')}`;
}
