import fc from 'fast-check';
import {expect, test} from 'vitest';
import {visibleItems} from '../../src/layout/scroll.js';
import {actionTable} from '../../src/state/actions/index.js';
import {layoutOf} from '../../src/state/layout.js';
import {listOf} from '../../src/state/list/list.js';
import {listView} from '../../src/state/list/pointer.js';
import {runs} from '../support/properties.js';
import {Driver} from './driver.js';

const lines = fc.array(fc.constantFrom('1', '12', '2', 'a b', 'one\ntwo', 'long '.repeat(20)), {
  maxLength: 40,
  size: 'max',
});
const size = fc.record({width: fc.integer({min: 1, max: 60}), height: fc.integer({min: 1, max: 20})});
const args = fc
  .subarray([
    '-m 3',
    '--cycle',
    '--reverse',
    '--raw',
    '--track',
    '--id-nth 1',
    '--gap',
    '--wrap',
    '--read0',
    '--border',
    '--preview x',
  ])
  .map(words => words.join(' '));
const call = fc
  .tuple(fc.constantFrom(...Object.keys(actionTable)), fc.constantFrom('1', '2', '-1', '', 'up'))
  .map(([name, argument]) => (actionTable[name].argument === 'none' ? {name} : {name, argument}));
const gesture = fc.constantFrom('press', 'drag', 'release', 'scroll-up', 'scroll-down');

const move = fc.oneof(
  {weight: 6, arbitrary: fc.array(call, {minLength: 1, maxLength: 3}).map(calls => ({type: 'actions', calls}))},
  size.map(size => ({type: 'resize', size})),
  fc.record({type: fc.constant('mouse'), gesture, button: fc.constant('left'), x: fc.nat(60), y: fc.nat(20)}),
  fc.record({type: fc.constant('input'), lines, complete: fc.boolean()}),
);

function make(driver, move) {
  if (move.type !== 'input') driver.send(move);
  else if (driver.state.search.source.generation !== driver.input.generation) driver.load(move.lines, move);
  else if (!driver.input.complete) driver.load([...driver.lines, ...move.lines], move);
  while (driver.state.chain.parked) driver.send({type: 'resume'});
}

function expectValid(state) {
  const {options, editor} = state;
  const {position, offset, selection} = state.list;
  const {result} = state.search;
  const {count} = listOf(state);
  expect(offset).toBeGreaterThanOrEqual(0);
  expect(offset).toBeLessThanOrEqual(position);
  expect(position).toBeLessThan(Math.max(1, count));
  if (count > 0 && layoutOf(state).list.height > 0) {
    expect(visibleItems(listView(state)).map(item => item.position)).toContain(position);
  }
  expect(selection.size).toBeLessThanOrEqual(options.multi);
  expect([...selection].filter(item => item < result.items.first || item >= result.items.end)).toEqual([]);
  expect(editor.cursor).toBeLessThanOrEqual(editor.text.length);
  expect(state.chain.agenda).toEqual([]);
}

test('any sequence of actions, results and resizes leaves the pointer, the offset and the selection valid', () => {
  const property = fc.property(
    args,
    lines,
    size,
    fc.array(move, {maxLength: 40, size: 'max'}),
    (args, lines, size, moves) => {
      const driver = new Driver(args, {lines, size, complete: false});
      for (const move of moves) {
        make(driver, move);
        if (driver.state.phase === 'ended') return;
        expectValid(driver.state);
      }
    },
  );
  fc.assert(property, runs(300));
});
