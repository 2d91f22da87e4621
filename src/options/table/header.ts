import {UserError} from '../../base/user-error.js';
import {parseKey} from '../../grammar/keys.js';
import {firstLineOf} from '../../text/lines.js';
import {border, integer, lines, parsed, type Repeatable} from '../readers.js';
import {flag, negatable} from '../row.js';
import {borderRow, labelPositionRow, labelRow} from './boxes.js';

export type Hint = {readonly key: string; readonly text: string};

function parseHint(value: string): Hint {
  const [, key, text] = /^(.[^:]*):(.*)$/s.exec(value) ?? [];
  if (key === undefined || text === undefined) throw new UserError(`expected KEY:TEXT, not '${value}'`);
  return {key: parseKey(key), text: firstLineOf(text)};
}

const hintLine = parsed<readonly (readonly Hint[])[], Repeatable>('KEY:TEXT,...', (line, earlier) => [
  ...earlier,
  line.split(',').map(parseHint),
]);

export const headerRows = {
  header: negatable('--header', lines('TEXT'), [], 'Fixed text between prompt and list; may hold ANSI colours'),
  headerLines: negatable('--header-lines', integer('N'), 0, 'Show the first N lines of the input as a header'),
  headerFirst: flag('--header-first', 'Swap the header and the prompt'),
  headerBorder: borderRow('--header-border', 'none', "Frame the header; `inline` puts it inside the list's frame"),
  headerLinesBorder: negatable(
    '--header-lines-border',
    border(),
    undefined,
    'Give the header lines a box of their own, even with the style none',
  ),
  headerLabel: labelRow('--header-label', 'the header'),
  headerLabelPos: labelPositionRow('--header-label-pos'),
  footer: negatable('--footer', lines('TEXT'), [], 'Fixed text at the far end of the list; may hold ANSI colours'),
  hints: negatable(
    '--hints',
    hintLine,
    [],
    "Add a line of key hints to the footer, cut to fit. A toggle's hint shows its state. A later --footer removes them",
  ),
  footerBorder: borderRow('--footer-border', 'line', 'Frame the footer, which otherwise has a line'),
  footerLabel: labelRow('--footer-label', 'the footer'),
  footerLabelPos: labelPositionRow('--footer-label-pos'),
};
