import bash from '../../shell/complete/complete.bash?raw';
import fish from '../../shell/complete/complete.fish?raw';
import zsh from '../../shell/complete/complete.zsh?raw';
import {UserError} from '../base/user-error.js';
import {quote, quotingOf} from '../text/quote.js';
import {parseShellKey} from './keys.js';
import type {ShellDialect} from './line/dialect.js';
import {escapeWord} from './line/escape.js';

const GLUE: Readonly<Record<ShellDialect, string>> = {bash, zsh, fish};
const DEFAULT_KEY = 'ctrl-space';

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
  const glue = GLUE[dialect]
    .replace('command inkling', () => `command ${escapeWord(program, '', dialect)}`)
    .replace('--shell-state --', match => match + finderWords);
  const lines = (keys.length > 0 ? keys : [DEFAULT_KEY]).map(binding => bindingLine(binding, dialect));
  return `${glue}\n${lines.join('')}`;
}
