import type {BorderStyle} from '../../grammar/borders.js';
import {parseInteger} from '../../grammar/numbers.js';
import {border, parsed, text} from '../readers.js';
import {negatable, oppositeOf, sets, valued, type ValueReader} from '../row.js';

/** A column from the left, or from the right if negative; 0 is the centre. */
type LabelPosition = {readonly column: number; readonly bottom: boolean};

const centredOnTop: LabelPosition = {column: 0, bottom: false};

function parseLabelPosition(value: string): LabelPosition {
  const withWord = (position: LabelPosition, word: string) => {
    if (word === 'top' || word === 'bottom') return {...position, bottom: word === 'bottom'};
    return {...position, column: word === 'center' ? 0 : parseInteger(word)};
  };
  return value.toLowerCase().split(/[,:]+/).reduce(withWord, centredOnTop);
}

/** The `--no-` spelling of a border means `none`, whatever the initial style is. */
export function borderRow<Name extends string, Initial extends BorderStyle | undefined>(
  name: Name,
  initial: Initial,
  help: string,
  reader: ValueReader<BorderStyle, BorderStyle | true> = border(),
) {
  const plain = negatable(name, reader, initial, help);
  return {...plain, spellings: {...plain.spellings, [oppositeOf(name)]: sets('none')} as typeof plain.spellings};
}

export const labelRow = <Name extends string>(name: Name, box: string) =>
  negatable(name, text('TEXT'), '', `Text on the border of ${box}; may hold ANSI colours`);

export const labelPositionRow = <Name extends string>(name: Name) =>
  valued(
    name,
    parsed<LabelPosition, string | number>('COLUMN[:bottom]', parseLabelPosition, ['center', 'top', 'bottom']),
    centredOnTop,
    'Where that label starts: a negative column counts from the right, and 0 centres it',
  );
