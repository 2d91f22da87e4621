// A large table is searched without its padding, which these functions put back for the rows that are shown.
import {applyWithNth, applyWithNthStyled, type WithNth} from '../search/store/with-nth.js';
import type {Result} from '../search/types.js';
import {stripAnsi} from '../text/ansi.js';
import {PLAIN} from '../text/style.js';
import {alignedLine, type AlignSettings} from './align.js';
import {itemAt} from './cells.js';
import type {Table} from './table.js';

type Settings = AlignSettings & Pick<WithNth, 'delimiter'>;

/** Moves ascending positions in a text to their places in the same text with more spaces. */
function shiftPositions(positions: readonly number[], text: string, padded: string): number[] {
  let [at, paddedAt] = [0, 0];
  return positions.map(position => {
    for (; paddedAt < padded.length; paddedAt++) {
      if (padded[paddedAt] !== text[at]) continue;
      if (at === position) break;
      at++;
    }
    return paddedAt;
  });
}

export function withPadding(result: Result, table: Table, settings: Settings): Result {
  const {ansi, delimiter} = settings;
  const {withNth: template} = result.request;
  const withNth = template && {template, delimiter, ansi};
  const line = (item: number) => alignedLine(itemAt(table, item).cells, table, settings);

  function text(item: number): string {
    if (withNth !== undefined) return applyWithNth(line(item), item, withNth);
    return ansi ? stripAnsi(line(item)) : line(item);
  }

  const styled = (item: number) => (withNth ? applyWithNthStyled(line(item), item, withNth, PLAIN) : line(item));
  return {
    ...result,
    items: {...result.items, text, styledText: ansi ? styled : text},
    positions: item => shiftPositions(result.positions(item), result.items.text(item), text(item)),
  };
}
