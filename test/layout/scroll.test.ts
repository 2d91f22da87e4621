import {expect, test} from 'vitest';
import {scrollQuery, shownQuery} from '../../src/layout/query.js';
import {constrainOffset, scrollbar, visibleItems} from '../../src/layout/scroll.js';
import {layoutOf} from '../../src/state/layout.js';
import {Driver} from '../state/driver.js';

/** A list of 10 rows and 9 columns of text. */
function viewOf(args, {count = 100, position = 0, offset = 0, text = 'item'}) {
  const {state} = new Driver(args, {size: {width: 12, height: 12}});
  return {layout: layoutOf(state), options: state.options, count, position, offset, textAt: () => text};
}

for (const {args = '', to, ...list} of [
  {position: 6, offset: 0, to: 0},
  {position: 7, offset: 0, to: 1},
  {position: 21, offset: 20, to: 18},
  {position: 99, offset: 0, to: 90},
  {count: 12, position: 11, offset: 50, to: 2},
  {count: 0, offset: 5, to: 0},
  {args: '--scroll-off 0', position: 9, offset: 0, to: 0},
  {args: '--scroll-off 99', position: 50, offset: 0, to: 46},
  {args: '--scroll-off 0 --gap', position: 5, offset: 0, to: 1},
  {args: '--scroll-off 0 --wrap', text: 'x'.repeat(20), position: 3, offset: 0, to: 1},
  {args: '--read0', text: '\n'.repeat(30), position: 3, offset: 0, to: 3},
]) {
  test(`with "${args}", ${JSON.stringify(list)} scrolls to ${to}`, () =>
    expect(constrainOffset(viewOf(args, list))).toBe(to));
}

for (const {args = '', thumb, ...list} of [
  {count: 10, thumb: undefined},
  {count: 20, offset: 0, thumb: {start: 0, length: 5}},
  {count: 20, offset: 10, thumb: {start: 5, length: 5}},
  {count: 1e6, offset: 5e5, thumb: {start: 4, length: 1}},
  {args: '--gap', count: 10, thumb: undefined},
  {args: '--read0', text: 'a\nb', count: 10, thumb: {start: 0, length: 5}},
]) {
  test(`with "${args}", ${JSON.stringify(list)} has the thumb ${JSON.stringify(thumb)}`, () =>
    expect(scrollbar(viewOf(args, list))).toEqual(thumb));
}

test('the last item in view is cut to the rows that are left', () => {
  expect(visibleItems(viewOf('--read0 --gap', {text: 'a\nb\nc'})).slice(1)).toEqual([
    {position: 1, row: 4, rows: 3, gapRows: 1, isCut: false},
    {position: 2, row: 8, rows: 2, gapRows: 0, isCut: true},
  ]);
});

for (const {query, offset, shows} of [
  {query: 'abcdefghi▏', offset: 0, shows: 'abcdefghi'},
  {query: 'abcdefghijkl▏', offset: 0, shows: 'defghijkl'},
  {query: 'abcdefgh▏ijkl', offset: 3, shows: 'defghijkl'},
  {query: 'abcd▏efghijkl', offset: 3, shows: 'cdefghijk'},
  {query: '▏abcdefghijkl', offset: 3, shows: 'abcdefghi'},
  {query: '가나다라마바▏', offset: 0, shows: '다라마바'},
]) {
  test(`"${query}", last shown from ${offset}, shows "${shows}" in 9 columns`, () => {
    const editor = {text: query.replace('▏', ''), cursor: query.indexOf('▏'), offset};
    const view = {...viewOf('', {}), editor};
    expect(shownQuery({...view, editor: {...editor, offset: scrollQuery(view)}})).toBe(shows);
  });
}
