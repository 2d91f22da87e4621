import {expect, test} from 'vitest';
import {filterEntries, paletteEntries} from '../../src/state/overlay/palette.js';
import {Rig} from '../runtime/rig.js';
import {Driver, optionsOf} from './driver.js';

const listed = (args, filter = '') =>
  filterEntries(paletteEntries(new Driver(args).state), filter).map(({keys, description}) => `${keys} ${description}`);

test('the palette gives descriptions first, then the names of actions, and never an argument', () => {
  const args =
    "--bind 'a:execute(rm {})+up,b:reload(ls),load:up' --describe 'b:List' --describe 'f9:Unbound' --expect f2";
  expect(listed(args).slice(0, 4)).toEqual([
    'b List',
    'f2 accept',
    'a execute + up',
    'enter Print the choice and exit',
  ]);
});

test.each([
  {filter: 'CTRL-Y', gives: ['ctrl-y Insert what was cut last']},
  {filter: 'cut insert', gives: ['ctrl-y Insert what was cut last']},
  {filter: 'nsrtwht', gives: ['ctrl-y Insert what was cut last']},
  {filter: 'qqq', gives: []},
])('the filter "$filter" leaves $gives', ({filter, gives}) => expect(listed('', filter)).toEqual(gives));

test('a key that has been unbound leaves the palette', () => {
  const {state} = new Driver().run('unbind(ctrl-y)');
  expect(paletteEntries(state).flatMap(({keys}) => keys)).not.toContain('ctrl-y');
});

test('an entry runs as its key would, and the filter does not reach the query', () => {
  const driver = new Driver("--bind 'f5:execute(x)'").press('f1', ...'execute', 'enter');
  expect(driver.last('execute').command.environment).toMatchObject({FZF_KEY: 'f5', FZF_QUERY: ''});
});

test('an entry waits for the search, as its key would', async () => {
  expect((await new Rig().press('7', 'f1', ...'choice', 'enter').settle()).chosen).toEqual(['7']);
});

test.each([
  {value: 'a,b:Two: keys', gives: {a: 'Two: keys', b: 'Two: keys'}},
  {value: '::Colon', gives: {':': 'Colon'}},
  {value: 'alt-::Colon', gives: {'alt-:': 'Colon'}},
])('--describe $value gives $gives', ({value, gives}) => {
  expect(Object.fromEntries(optionsOf(`--describe '${value}'`).describe)).toEqual(gives);
});

test.each([
  {keys: ['y'], printed: 'a b'},
  {keys: ['x', 'up', 'Y'], printed: 'a b'},
  {keys: ['n'], printed: 'a'},
  {keys: ['enter'], printed: 'a'},
  {keys: ['esc'], printed: 'a'},
])('after $keys, a question from a transform leaves "$printed"', ({keys, printed}) => {
  const driver = new Driver()
    .run('print(a)+transform(x)+print(b)')
    .finishTransform('confirm:Sure?')
    .press(...keys);
  expect([driver.printed, driver.state.overlay, driver.state.phase]).toEqual([printed, undefined, 'shown']);
});

test('the list holds still under a question', async () => {
  const rig = new Rig("--bind 'x:confirm(Sure?)+accept,every(1):up'").press('x');
  rig.load(['other']).answer().send({type: 'tick', name: 'every(1)'}).press('y');
  expect((await rig.settle()).chosen).toEqual(['1']);
});
