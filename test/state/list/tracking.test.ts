import {expect, test} from 'vitest';
import {infoText} from '../../../src/state/info.js';
import {Driver, numbers} from '../driver.js';

for (const {args, chain, endsOn} of [
  {args: '', chain: 'pos(3)', endsOn: '23'},
  {args: '--track', chain: 'pos(3)', endsOn: '3'},
  {args: '', chain: 'pos(3)+track-current', endsOn: '3'},
  {args: '', chain: 'track-current+pos(3)', endsOn: '23'},
]) {
  test(`after "${args}" ${chain}, typing 3 leaves the pointer on ${endsOn}`, () => {
    expect(new Driver(args, {lines: numbers(30)}).run(chain).press('3').current).toBe(endsOn);
  });
}

test('a tracked reload keeps the old list and drops keys until the item is back', () => {
  const driver = new Driver('--track --id-nth 1', {lines: ['a 1', 'b 1']}).run('up+reload(x)');
  driver.load(['x 2'], {complete: false}).press('down');
  expect([driver.current, infoText(driver.state)]).toEqual(['b 1', '2/2 +T*']);
  driver.load(['x 2', 'y 2', 'b 2'], {complete: false});
  expect([driver.current, infoText(driver.state)]).toEqual(['b 2', '3/3 +T']);
});

test('reload-sync selects the items with the same identity, in the old order', () => {
  const driver = new Driver('-m --id-nth 1', {lines: ['a 1', 'b 1', 'c 1']});
  driver.run('last+select+first+select+reload-sync(x)').load(['a 2', 'x 2', 'c 2']);
  expect(driver.selected).toBe('c 2 a 2');
});
