import fc from 'fast-check';
import {expect, test} from 'vitest';
import {itemsToFit} from '../../src/layout/height.js';
import {computeLayout, panelOf} from '../../src/layout/layout.js';
import {optionsOf} from '../state/driver.js';
import {runs} from '../support/properties.js';

function layoutOf(args, {width = 40, height = 20, fittedItems = 0} = {}) {
  const options = optionsOf(args);
  const hasPreview = options.preview !== '';
  const terminal = {width, height};
  return computeLayout({options, initialOptions: options, terminal, hasPreview, headerHidden: false, fittedItems});
}

const place = ({x, y, width, height}) => `${width}x${height} at ${x},${y}`;

for (const {args, gives} of [
  {args: '', gives: 'fullscreen'},
  {args: '--height 100%', gives: 'fullscreen'},
  {args: '--height 0', gives: 'fullscreen'},
  {args: '--height 7', gives: 7},
  {args: '--height 99', gives: 40},
  {args: '--height=-5', gives: 35},
  {args: '--height=-25%', gives: 30},
  {args: '--height 1', gives: 3},
  {args: '--height 1 --border --info inline', gives: 4},
  {args: '--height 1 --preview : --preview-window down', gives: 6},
  {args: '--height 10%', gives: 12},
  {args: '--height 10% --min-height 5', gives: 5},
  {args: '--height 10% --header-lines 1', gives: 15},
  {args: '--height 10% --style full --header h --footer f', gives: 18},
  {args: '--height 10% --preview : --preview-window up', gives: 24},
  {args: '--height 10% --preview : --preview-window down', gives: 12},
  {args: '--height ~100%', gives: 5},
  {args: '--height ~100% --border --margin 1 --footer f', gives: 11},
  {args: '--height ~100% --preview : --preview-window up,4', gives: 11},
  {args: '--height ~100% --preview : --preview-window up,60%', gives: 12},
]) {
  test(`"${args}" on 40 rows with 3 items has the height ${gives}`, () =>
    expect(layoutOf(args, {height: 40, fittedItems: 3}).height).toBe(gives));
}

test('only a height with ~ waits for items, as many as fit', () => {
  const waitsFor = args => itemsToFit(optionsOf(args), {width: 40, height: 20});
  expect(['--height 10', '--height ~10', '--height ~10 --border --header h'].map(waitsFor)).toEqual([0, 8, 5]);
});

for (const {args, puts} of [
  {args: '', puts: '40x18 at 0,0'},
  {args: '--reverse --header h', puts: '40x17 at 0,3'},
  {args: '--no-input', puts: '40x20 at 0,0'},
  {args: '--margin 10%,3', puts: '34x14 at 3,2'},
  {args: '--border', puts: '37x16 at 2,1'},
  {args: '--border --input-border', puts: '36x14 at 2,1'},
  {args: '--border --padding 1,2', puts: '33x14 at 4,2'},
  {args: '--margin 30', puts: '4x2 at 18,8'},
  {args: '--style full --footer f', puts: '37x12 at 2,4'},
  {args: '--list-border --ambidouble', puts: '35x16 at 3,1'},
  {args: '--preview : --preview-window left', puts: '19x18 at 21,0'},
]) {
  test(`"${args}" puts the list ${puts}`, () => expect(place(layoutOf(args).list)).toBe(puts));
}

for (const {args, order} of [
  {args: '', order: 'footer list headerLines header input'},
  {args: '--reverse', order: 'input header headerLines list footer'},
  {args: '--layout reverse-list', order: 'footer headerLines list header input'},
  {args: '--reverse --header-first', order: 'header input headerLines list footer'},
  {args: '--reverse --header-first --no-header', order: 'headerLines input list footer'},
  {args: '--layout reverse-list --header-first --no-header', order: 'footer headerLines list input'},
  {
    args: '--reverse --header-first --list-border --header-border inline',
    order: 'input headerLines header list footer',
  },
  {args: '--reverse --preview : --preview-window next', order: 'input preview header headerLines list footer'},
]) {
  test(`"${args}" stacks ${order}`, () => {
    const {panels} = layoutOf(`--header h --header-lines 1 --footer f ${args}`);
    const fromTop = panels.toSorted((one, other) => one.box.y - other.box.y);
    expect(fromTop.map(({section}) => section).join(' ')).toBe(order);
  });
}

for (const {window, puts} of [
  {window: 'right', puts: '16x18 at 22,1'},
  {window: 'right,10', puts: '10x18 at 28,1'},
  {window: 'right,10,border-left', puts: '10x20 at 29,0'},
  {window: 'right,99%', puts: '32x18 at 6,1'},
  {window: 'up,3,border-line', puts: '39x3 at 0,0'},
  {window: 'down,99%', puts: '36x13 at 2,6'},
  {window: 'right,<30(up,2)', puts: '36x2 at 2,1'},
  {window: 'right,<20(up,2)', puts: '16x18 at 22,1'},
  {window: 'right,<30(hidden)', puts: undefined},
  {window: '0', puts: undefined},
]) {
  test(`the preview window "${window}" has its text ${puts ?? 'nowhere'}`, () => {
    const {preview} = layoutOf(`--preview : --preview-window '${window}'`);
    expect(preview && place(preview.text)).toBe(puts);
  });
}

test('an inline section shrinks, then vanishes, to leave the list a row', () => {
  const rowsAt = height => {
    const {panels, list} = layoutOf('--no-input --list-border --header-border inline --header "a\nb"', {height});
    return [panelOf(panels, 'header')?.inner.height, list.height];
  };
  expect([6, 5, 4].map(rowsAt)).toEqual([
    [2, 1],
    [1, 1],
    [undefined, 2],
  ]);
});

test('at any size and with any borders, the panels cover their area once and hold their insides', () => {
  const style = fc.constantFrom('none', 'rounded', 'line', 'top', 'vertical', 'right');
  const args = fc
    .tuple(
      fc.subarray([
        '--header h',
        '--header-lines 2',
        '--footer f',
        '--header-first',
        '--no-input',
        '--margin 2',
        '--padding 1',
        '--preview :',
        '--ambidouble',
      ]),
      fc.constantFrom('default', 'reverse', 'reverse-list').map(layout => `--layout ${layout}`),
      fc.constantFrom('up', 'down', 'left', 'right', 'next').map(side => `--preview-window ${side}`),
      fc.constantFrom('none', 'sharp', 'left').map(shape => `--list-border ${shape}`),
      ...['', 'input-', 'preview-'].map(box => style.map(shape => `--${box}border ${shape}`)),
      ...['header', 'footer'].map(box =>
        fc.oneof(style, fc.constant('inline')).map(shape => `--${box}-border ${shape}`),
      ),
    )
    .map(parts => parts.flat().join(' '));
  const cellsOf = ({x, y, width, height}) =>
    Array.from({length: width * height}, (_, cell) => `${x + (cell % width)},${y + Math.floor(cell / width)}`);
  const tiles = (line, width, height) => {
    const {outer, panels, size} = layoutOf(line, {width, height});
    expect(panels.flatMap(({box}) => cellsOf(box)).sort()).toEqual(cellsOf(outer.inner).sort());
    for (const {box, inner} of [...panels, outer, {box: {x: 0, y: 0, ...size}, inner: outer.box}]) {
      const cells = new Set(cellsOf(box));
      expect(cellsOf(inner).filter(cell => !cells.has(cell))).toEqual([]);
    }
  };
  fc.assert(fc.property(args, fc.integer({min: 1, max: 20}), fc.integer({min: 1, max: 16}), tiles), runs(400));
});
