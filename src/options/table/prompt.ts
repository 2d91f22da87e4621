import {closeSync, openSync} from 'node:fs';
import {isFolder} from '../../base/files.js';
import {reasonOf, UserError} from '../../base/user-error.js';
import {parseChoice} from '../../grammar/names.js';
import {integer, parsed, text} from '../readers.js';
import {flag, negatable, row, sets, spelling, unset, valued} from '../row.js';
import {borderRow, labelPositionRow, labelRow} from './boxes.js';

const infoStyles = ['default', 'right', 'hidden', 'inline', 'inline-right'] as const;

export type Info = {
  readonly style: (typeof infoStyles)[number];
  /** What comes before the counts in the two inline styles. */
  readonly prefix: string;
};

export const plainInfo = (style: Info['style']): Info => ({style, prefix: style === 'inline' ? ' < ' : ''});

function parseInfo(value: string): Info {
  const [, style = value, prefix] = /^(inline|inline-right):(.*)$/s.exec(value) ?? [];
  const info = plainInfo(parseChoice(style, infoStyles));
  return prefix === undefined ? info : {...info, prefix: prefix.replaceAll('\n', ' ')};
}

/** The file is made at once, so that a path that cannot work is refused before the user has typed anything. */
function usableHistoryFile(path: string): string {
  if (isFolder(path)) throw new UserError(`${path} is a folder`);
  const tryOpening = (flags: string) => closeSync(openSync(path, flags, 0o600));
  try {
    tryOpening('r');
  } catch {
    try {
      tryOpening('a+');
    } catch (error) {
      throw new UserError(`cannot open ${path}: ${reasonOf(error)}`);
    }
  }
  return path;
}

export const promptRows = {
  query: valued('--query', text('TEXT'), '', 'Start with this query', '-q'),
  prompt: valued('--prompt', text('TEXT'), '> ', "What stands before the query. The default is '> '"),
  ghost: valued('--ghost', text('TEXT'), '', 'A hint that shows while the query is empty'),
  input: row(true, {'--no-input': sets(false, 'Hide the prompt and take no typing, until the show-input action')}),
  filepathWord: flag('--filepath-word', 'Let only / end a word, for the actions that move and delete by words'),
  info: row(plainInfo('default'), {
    '--info': spelling(
      parsed<Info>('STYLE[:PREFIX]', parseInfo, infoStyles),
      'Where the counts go. The inline styles share the row of the prompt, and can take a prefix',
    ),
    '--no-info': sets(plainInfo('hidden')),
    '--inline-info': sets(plainInfo('inline'), 'The same as --info=inline'),
    '--no-inline-info': sets(plainInfo('default')),
  }),
  infoCommand: negatable(
    '--info-command',
    text('COMMAND'),
    '',
    'Show the first line of its output in place of the counts, which it finds in $FZF_INFO',
  ),
  separator: row(unset<string>(), {
    '--separator': spelling(text('TEXT'), 'What is repeated to draw the line beside the counts'),
    '--no-separator': sets(''),
  }),
  inputBorder: borderRow('--input-border', 'none', 'Frame the prompt and the counts'),
  inputLabel: labelRow('--input-label', 'the prompt'),
  inputLabelPos: labelPositionRow('--input-label-pos'),
  history: negatable(
    '--history',
    parsed('FILE', usableHistoryFile),
    undefined,
    'Keep past queries in this file; ctrl-p and ctrl-n then recall them',
  ),
  historySize: valued('--history-size', integer('N', 1), 1000, 'How many queries it keeps. The default is 1000'),
};
