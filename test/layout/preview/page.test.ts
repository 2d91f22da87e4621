import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {breakAtIndexes} from '../../../src/layout/preview/images.js';
import {pageOf, type PreviewView} from '../../../src/layout/preview/page.js';
import {
  confineOffset,
  evaluateOffset,
  offsetForBarAt,
  previewScrollbar,
  tailOffset,
} from '../../../src/layout/preview/scroll.js';
import {Attribute, textOf} from '../../../src/text/style.js';
import {textWidth} from '../../../src/text/width.js';
import {runs} from '../../support/properties.js';

const viewOf = (lines: string[], changed: Partial<PreviewView> = {}): PreviewView => ({
  lines,
  offset: changed.fixed ?? 0,
  fixed: 0,
  width: 8,
  height: 4,
  wrap: 'none',
  wrapSign: '> ',
  tabstop: 4,
  ambidouble: false,
  unicode: true,
  graphics: {cellHeight: undefined, isInTmux: false},
  ...changed,
});

const numbers = (count: number) => Array.from({length: count}, (_, index) => String(index + 1));
const rowsOf = (view: PreviewView) => pageOf(view).rows.map(row => textOf(row.spans));

describe('a line', () => {
  test.each([
    {wrap: 'none', line: 'abcdefghijk', rows: ['abcdefgh']},
    {wrap: 'none', line: 'a한글한글', rows: ['a한글한']},
    {wrap: 'none', line: '\ra\tb\r', rows: ['a   b']},
    {wrap: 'none', line: 'a\x1b[5Cb\x07\x1b]0;title\x07c', rows: ['abc']},
    {wrap: 'char', line: 'abcdefgh', rows: ['abcdefgh']},
    {wrap: 'char', line: 'abcdefghijklmno', rows: ['abcdefgh', '> ijklmn', '> o']},
    {wrap: 'char', line: 'a한글한글', rows: ['a한글한', '> 글']},
    {wrap: 'char', line: '', rows: ['']},
    {wrap: 'word', line: 'one four six ten', rows: ['one four', '> six', '> ten']},
    {wrap: 'word', line: 'abcdefghij k l', rows: ['abcdefgh', '> ij', '> k l']},
    {wrap: 'word', line: 'a bcdefghij', rows: ['a', '> bcdefg', '> hij']},
    {wrap: 'word', line: 'abcdef\tgh', rows: ['abcdef', '> gh']},
  ] as const)('$line with wrap $wrap takes the rows $rows', ({wrap, line, rows}) => {
    expect(rowsOf(viewOf([line], {wrap}))).toEqual(rows);
  });

  test('gives the wrap sign its colour, dimmed', () => {
    const {rows} = pageOf(viewOf(['\x1b[32mabcdefghi'], {wrap: 'char'}));
    expect(rows[1]?.spans[0]).toMatchObject({text: '> ', style: {fg: 2, attributes: Attribute.dim}});
  });

  test('passes its colour on only while it is in view', () => {
    const lastColour = (offset: number) => pageOf(viewOf(['\x1b[31ma', 'b'], {offset})).rows.at(-1)?.spans[0]?.style.fg;
    expect([lastColour(0), lastColour(1)]).toEqual([1, -1]);
  });

  test('fills only its last row after CSI K', () => {
    const {rows} = pageOf(viewOf(['\x1b[41mabcdefghi\x1b[K'], {wrap: 'char'}));
    expect(rows.map(row => row.fill)).toEqual([undefined, 1]);
  });

  test('never leaves the window or keeps a control character, whatever it holds', () => {
    const piece = fc.constantFrom(...'a \t\r\b\0\x07\x1b\x9b[]P_G\\;8m한\u0301😀', '\x1b[31m', '\x1b]8;;x\x07');
    const format = fc.record({
      width: fc.integer({min: 0, max: 6}),
      height: fc.integer({min: 0, max: 5}),
      fixed: fc.integer({min: 0, max: 2}),
      wrap: fc.constantFrom('none', 'char', 'word'),
    });
    const property = fc.property(fc.array(fc.string({unit: piece, maxLength: 30})), format, (lines, changed) => {
      const rows = rowsOf(viewOf(lines, changed));
      expect(rows.length).toBeLessThanOrEqual(changed.height);
      for (const row of rows) {
        expect(textWidth(row)).toBeLessThanOrEqual(changed.width);
        expect(row).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
      }
    });
    fc.assert(property, runs(300));
  });
});

describe('in four rows', () => {
  test.each([
    {count: 3, fixed: 0, offset: 0, rows: '1 2 3', isScrollable: false},
    {count: 4, fixed: 0, offset: 0, rows: '1 2 3 4', isScrollable: true},
    {count: 3, fixed: 0, offset: 2, rows: '3', isScrollable: true},
    {count: 9, fixed: 2, offset: 5, rows: '1 2 6 7', isScrollable: true},
    {count: 9, fixed: 4, offset: 5, rows: '2 3 4 5', isScrollable: true},
    {count: 2, fixed: 3, offset: 3, rows: '1 2', isScrollable: false},
  ])('$count lines, $fixed fixed, at offset $offset show $rows', ({count, fixed, offset, rows, isScrollable}) => {
    const view = viewOf(numbers(count), {fixed, offset});
    expect([rowsOf(view).join(' '), pageOf(view).isScrollable]).toEqual([rows, isScrollable]);
  });

  test.each([
    {expression: '', fixed: 0, offset: 0},
    {expression: '+10-3', fixed: 0, offset: 6},
    {expression: '+10/2', fixed: 0, offset: 7},
    {expression: '+10-/2', fixed: 0, offset: 7},
    {expression: '+10+1/2', fixed: 1, offset: 9},
    {expression: '+line 12', fixed: 0, offset: 11},
    {expression: '+text+3', fixed: 0, offset: 2},
    {expression: '+1-5', fixed: 0, offset: 0},
  ])('$expression below $fixed fixed lines starts at $offset', ({expression, fixed, offset}) => {
    expect(evaluateOffset(expression, {fixed, height: 4})).toBe(offset);
  });

  test.each([
    {wanted: 0, cycle: false, offset: 2},
    {wanted: 50, cycle: false, offset: 9},
    {wanted: 1, cycle: true, offset: 9},
    {wanted: 11, cycle: true, offset: 3},
    {wanted: -20, cycle: true, offset: 4},
  ])('offset $wanted in 10 lines, 2 fixed, becomes $offset if cycle is $cycle', ({wanted, cycle, offset}) => {
    expect(confineOffset(wanted, {lines: numbers(10), fixed: 2}, cycle)).toBe(offset);
  });

  test.each([
    {wrap: 'none', last: 'x'.repeat(12), offset: 6},
    {wrap: 'char', last: 'x'.repeat(12), offset: 7},
    {wrap: 'char', last: 'x'.repeat(99), offset: 9},
  ] as const)('following with wrap $wrap up to $last starts at $offset', ({wrap, last, offset}) => {
    expect(tailOffset(viewOf([...numbers(9), last], {wrap}))).toBe(offset);
  });

  test.each([
    {count: 4, fixed: 0, offset: 0, bar: undefined},
    {count: 8, fixed: 0, offset: 0, bar: {start: 0, length: 2}},
    {count: 8, fixed: 0, offset: 7, bar: {start: 2, length: 2}},
    {count: 99, fixed: 1, offset: 50, bar: {start: 2, length: 1}},
  ])('$count lines, $fixed fixed, at offset $offset have the scrollbar $bar', ({count, fixed, offset, bar}) => {
    expect(previewScrollbar(viewOf(numbers(count), {fixed, offset}))).toEqual(bar);
  });

  test('the scrollbar can be dragged from the first line to the last screenful', () => {
    expect([-3, 1, 2, 9].map(row => offsetForBarAt(row, viewOf(numbers(20))))).toEqual([0, 6, 11, 16]);
  });
});

describe('an image', () => {
  const kitty = '\x1b_Ga=T;AAAA\x1b\\';
  const sixel = '\x1bP0;1q#0~-~-~-~-\x1b\\';
  const iterm = '\x1b]1337;File=inline=1:AAAA\x07';
  const wrapped = '\x1bPtmux;\x1b\x1b_Ga=T;AAAA\x1b\x1b\\\x1b\\';
  const frame = ['┌╌╌╌╌╌╌┐', '╎      ╎', '╎      ╎'];
  const graphics = {cellHeight: 20, isInTmux: false};

  test.each([
    {kind: 'Kitty', lines: ['a', kitty, 'b'], rows: ['a', 'b'], sent: [{row: 1, sequence: kitty}]},
    {kind: 'Kitty amid text', lines: [`a${kitty}\rb`], rows: ['ab'], sent: [{row: 0, sequence: `${kitty}\r`}]},
    {kind: 'Sixel', lines: ['a', sixel, 'b'], rows: ['a', '', '', 'b'], sent: [{row: 1, sequence: sixel}]},
    {kind: 'wrapped for tmux', lines: [`${wrapped}b`], rows: ['b'], sent: [{row: 0, sequence: wrapped}]},
    {kind: 'iTerm2', lines: [iterm, 'b'], rows: ['', '', '', ''], sent: [{row: 0, sequence: iterm}]},
    {kind: 'iTerm2 below text', lines: ['a', iterm, 'b'], rows: ['a', ...frame], sent: []},
    {kind: 'unfinished', lines: ['\x1b_Ga=T'], rows: ['Ga=T'], sent: []},
  ])('that is $kind leaves the rows $rows', ({lines, rows, sent}) => {
    const view = viewOf(lines, {graphics});
    expect([rowsOf(view), pageOf(view).images]).toEqual([rows, sent]);
  });

  test('in Sixel needs the whole window if the terminal tells no pixel size', () => {
    expect(rowsOf(viewOf(['a', sixel], {unicode: false}))).toEqual(['a', '+------+', '|      |', '|      |']);
  });

  test('for Kitty is wrapped inside tmux', () => {
    const {images} = pageOf(viewOf([kitty], {graphics: {...graphics, isInTmux: true}}));
    expect(images).toEqual([{row: 0, sequence: wrapped}]);
  });

  test('is not sent once it has scrolled away, even from a fixed line', () => {
    const view = viewOf([kitty, ...numbers(9)], {fixed: 1, offset: 3});
    expect([rowsOf(view), pageOf(view).images]).toEqual([['2', '3', '4', '5'], []]);
  });

  test('may end its rows with ESC D', () => {
    expect(breakAtIndexes('ab\x1bDcd\x1b[2D\x1bDef')).toBe('ab\n  cd\x1b[2D\n  ef');
  });
});
