import {expect, test} from 'vitest';
import {Driver, numbers} from '../driver.js';

// 40 by 12: the prompt is on row 0, the info on row 1, and the items start on row 2.
const reversed = (args = '') => new Driver(`--reverse -m ${args}`, {lines: numbers(30)});

test('a press moves the pointer, and with the right button toggles', () => {
  const driver = reversed().mouse('press', 5, 4).mouse('release', 5, 4).mouse('press', 5, 3, {button: 'right'});
  expect([driver.current, driver.selected]).toEqual(['2', '2']);
});

test('a double click does what enter does', () => {
  expect(reversed("--bind 'enter:print(in)'").mouse('double-click', 5, 4).printed).toBe('in');
});

test('the wheel moves the pointer, and with a modifier selects on the way', () => {
  const driver = reversed().mouse('scroll-down', 5, 5).mouse('scroll-down', 5, 5, {modified: true});
  expect([driver.current, driver.selected]).toEqual(['3', '2']);
});

test('dragging the scrollbar to the end shows the last items, wherever the mouse strays', () => {
  expect(reversed('--scroll-off 0').mouse('press', 39, 2).mouse('drag', 20, 11).state.list.offset).toBe(20);
});

test('a press in the query puts the cursor there', () => {
  expect(reversed('-q abcdef').mouse('press', 5, 0).state.editor.cursor).toBe(3);
});

for (const {x, y, gives} of [
  {x: 5, y: 2, gives: {line: 1, column: 4, word: 'bb', nth: '2'}},
  {x: 4, y: 2, gives: {line: 1, column: 3}},
  {x: 6, y: 3, gives: {line: 2, column: 5, word: 'dd', nth: '4..'}},
  {x: 1, y: 2, gives: undefined},
]) {
  test(`a click on the header at ${x},${y} gives ${JSON.stringify(gives)}`, () => {
    const driver = reversed("--header 'aa bb\ncc dd'").mouse('press', x, y).mouse('release', x, y);
    expect(driver.state.screen.mouse.clicks.header).toEqual(gives);
  });
}
