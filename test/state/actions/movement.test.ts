import {expect, test} from 'vitest';
import {Driver, numbers} from '../driver.js';

// The list has 10 rows and 30 items.
for (const {chain, args = '', endsOn, firstShown} of [
  {chain: 'up+up+down', endsOn: '2'},
  {chain: 'down', endsOn: '1'},
  {chain: 'down', args: '--reverse', endsOn: '2'},
  {chain: 'down', args: '--cycle', endsOn: '30'},
  {chain: 'page-down', args: '--cycle', endsOn: '1'},
  {chain: 'page-up', endsOn: '10'},
  {chain: 'half-page-up+half-page-up+half-page-down', endsOn: '6'},
  {chain: 'page-up', args: '--gap --scroll-off 0', endsOn: '9', firstShown: 5},
  {chain: 'last', endsOn: '30', firstShown: 21},
  {chain: 'last+first', endsOn: '1', firstShown: 1},
  {chain: 'pos(-3)', endsOn: '28'},
  {chain: 'last+pos(0)', endsOn: '1'},
  {chain: 'pos(99)', endsOn: '30'},
  {chain: 'up+pos(x)', endsOn: '2'},
  {chain: 'offset-up', args: '--scroll-off 0', endsOn: '2', firstShown: 2},
  {chain: 'pos(5)+offset-up+offset-up+offset-down', args: '--scroll-off 0', endsOn: '5', firstShown: 2},
  {chain: 'pos(15)+offset-middle', args: '--scroll-off 0', endsOn: '15', firstShown: 11},
  {chain: 'up-match+up-match', args: '--raw -q 2', endsOn: '12'},
  {chain: 'down-match', args: '--raw -q 2', endsOn: '1'},
  {chain: 'down-match', args: '--raw -q 2 --cycle', endsOn: '29'},
  {chain: 'last+best', args: '--raw -q 5', endsOn: '5'},
  {chain: 'pos(7)+select+pos(9)+select+up-selected', args: '-m', endsOn: '7'},
  {chain: 'pos(7)+select+pos(9)+down-selected', args: '-m', endsOn: '7'},
  {chain: 'pos(10)+disable-raw', args: '--raw -q 5', endsOn: '15'},
  {chain: 'up+enable-raw', args: '-q 5', endsOn: '15', firstShown: 12},
]) {
  test(`${chain} ${args} ends on ${endsOn}`, () => {
    const driver = new Driver(args, {lines: numbers(30)}).run(chain);
    expect(driver.current).toBe(endsOn);
    if (firstShown) expect(driver.state.list.offset + 1).toBe(firstShown);
  });
}

test('a jump label moves the pointer and fires jump; any other key fires jump-cancel', () => {
  const driver = new Driver("--bind 'jump:print(jumped),jump-cancel:print(cancelled)'");
  expect(driver.run('jump').press('d').current).toBe('3');
  expect(driver.run('jump').press('up').current).toBe('3');
  expect(driver.printed).toBe('jumped cancelled');
});

test('jump-accept accepts the labelled item', () => {
  expect(new Driver().run('jump-accept').press('s').last('end').ending.chosen).toEqual([1]);
});
