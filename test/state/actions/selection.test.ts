import {expect, test} from 'vitest';
import {Driver, numbers} from '../driver.js';

for (const {chain, args, selects, endsOn} of [
  {chain: 'select+toggle+select-all+toggle-all', args: '', selects: ''},
  {chain: 'pos(3)+select+first+select', args: '-m', selects: '3 1'},
  {chain: 'select+up+select+down+toggle+toggle', args: '-m', selects: '2 1'},
  {chain: 'select+deselect', args: '-m', selects: ''},
  {chain: 'select-all', args: '-m 2', selects: '1 2'},
  {chain: 'select-all', args: '-m -q 2', selects: '2 12'},
  {chain: 'select-all+enable-raw+first+select+deselect-all', args: '-m -q 2', selects: '1'},
  {chain: 'select+toggle-all', args: '-m 3', selects: '2 3 4'},
  {chain: 'select-all+clear-multi', args: '-m', selects: ''},
  {chain: 'toggle-then-up+toggle-then-up', args: '-m 1', selects: '1', endsOn: '2'},
  {chain: 'toggle-up+toggle-up', args: '-m 1', selects: '1', endsOn: '3'},
  {chain: 'toggle-out', args: '-m', selects: '1', endsOn: '2'},
  {chain: 'last+toggle-in', args: '-m --reverse', selects: '12', endsOn: '11'},
  {chain: 'select+change-multi', args: '-m', selects: '1'},
  {chain: 'select+change-multi(2)+last+select', args: '-m', selects: '12'},
  {chain: 'select+up+select+exclude', args: '-m', selects: '1', endsOn: '3'},
  {chain: 'select+up+select+exclude-multi', args: '-m', selects: '', endsOn: '4'},
  {chain: 'select+pos(3)+select+change-header-lines(1)', args: '-m', selects: '3', endsOn: '3'},
  {chain: 'ignore', args: '-m --preselect 7 --preselect 2', selects: '2 7'},
]) {
  test(`${chain} ${args} selects "${selects}"`, () => {
    const driver = new Driver(args, {lines: numbers(12)}).run(chain);
    expect(driver.selected).toBe(selects);
    if (endsOn) expect(driver.current).toBe(endsOn);
  });
}

for (const {chain, args, selects, says} of [
  {chain: 'toggle-all', args: '-m 2', selects: '1 2', says: 'Choose at most 2'},
  {chain: 'select+toggle-all', args: '-m 11', selects: '2 3 4 5 6 7 8 9 10 11 12'},
  {chain: 'select+toggle-all', args: '-m 10', selects: '2 3 4 5 6 7 8 9 10 11', says: 'Choose at most 10'},
  {chain: 'enable-raw+first+select+toggle-all', args: '-m 1 -q 7', selects: '7'},
]) {
  test(`in a checklist, ${chain} ${args} selects "${selects}"`, () => {
    const driver = new Driver(`--checklist ${args}`, {lines: numbers(12)}).run(chain);
    expect([driver.selected, driver.state.screen.error]).toEqual([selects, says]);
  });
}

test('a preselected item that the user deselects stays so while more input arrives', () => {
  const driver = new Driver('-m --preselect 1 --preselect 4', {lines: numbers(2), complete: false});
  expect(driver.run('deselect').load(numbers(5)).selected).toBe('4');
});

test('items that --tail drops leave the selection', () => {
  const driver = new Driver('-m', {lines: numbers(3), complete: false}).run('select-all');
  expect(driver.load(numbers(5), {first: 2}).selected).toBe('3');
});
