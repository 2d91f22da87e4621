import {expect, test} from 'vitest';
import {Driver, numbers} from '../driver.js';

const BINDINGS = "--bind 'a:print(a),b:print(b)+trigger(a,b,z)'";

for (const {chain, prints} of [
  {chain: 'trigger(a,a)', prints: 'a a'},
  {chain: 'trigger(b)+print(c)', prints: 'b a c'},
  {chain: 'trigger(nokey)+print(c)', prints: 'c'},
  {chain: 'unbind(a)+trigger(a)', prints: ''},
  {chain: 'unbind(a)+rebind(a)+trigger(a)', prints: 'a'},
  {chain: 'unbind(a)+toggle-bind(a,b)+trigger(a,b)', prints: 'a'},
  {chain: 'wait+print(c)', prints: 'c'},
]) {
  test(`${chain} prints "${prints}"`, () => expect(new Driver(BINDINGS).run(chain).printed).toBe(prints));
}

test('wait puts off the rest of the chain until the new query has been searched', () => {
  expect(new Driver('', {lines: numbers(30)}).run('change-query(3)+wait+up').current).toBe('13');
});

test('wait drops keys until the input has ended', () => {
  const driver = new Driver('', {complete: false}).run('wait+last').press('1');
  expect(driver.load(numbers(12)).current).toBe('12');
  expect(driver.state.editor.text).toBe('');
});

test('abort only gives up a wait, and what follows it runs', () => {
  const driver = new Driver('', {complete: false}).run('wait+last').run('print(a)+abort+print(b)').load(numbers(9));
  expect([driver.current, driver.printed, driver.state.phase]).toEqual(['1', 'b', 'shown']);
});
