import {expect, test} from 'vitest';
import {Driver} from '../driver.js';

for (const {chain, args = '', lines, ends} of [
  {chain: 'up+accept+up', ends: {kind: 'accept', chosen: [1], key: ''}},
  {chain: 'print(a)+print(b)+accept', ends: {printed: ['a', 'b']}},
  {chain: 'accept', args: '-q x', ends: {kind: 'accept', chosen: []}},
  {chain: 'accept-non-empty', args: '-q x', ends: undefined},
  {chain: 'accept-non-empty', lines: [], ends: {kind: 'accept', chosen: []}},
  {chain: 'accept-or-print-query', args: '-q x', ends: {kind: 'print-query', query: 'x'}},
  {chain: 'accept-or-print-query', args: '-q 2', ends: {kind: 'accept', chosen: [1]}},
  {chain: 'print-query', args: '-q 2', ends: {kind: 'print-query', query: '2'}},
  {chain: 'abort', ends: {kind: 'abort'}},
  {chain: 'cancel', ends: {kind: 'abort'}},
  {chain: 'delete-char/eof', ends: {kind: 'abort'}},
  {chain: 'close', ends: {kind: 'abort'}},
  {chain: 'close', args: '--preview x', ends: undefined},
  {chain: 'ignore', args: '-1 -q 2', ends: {kind: 'answer', chosen: [1]}},
  {chain: 'ignore', args: '-0 -q x', ends: {kind: 'answer', chosen: []}},
  {chain: 'ignore', args: '-0 -1', ends: undefined},
]) {
  test(`${chain} ${args} ${ends ? `ends with ${JSON.stringify(ends)}` : 'goes on'}`, () => {
    const ending = new Driver(args, {lines}).run(chain).last('end')?.ending;
    if (ends) expect(ending).toMatchObject(ends);
    else expect(ending).toBeUndefined();
  });
}

test('an --expect key beats its binding, and is reported as it was spelt', () => {
  expect(new Driver('--expect PgUp --bind pgup:up').press('page-up').last('end').ending.key).toBe('PgUp');
});
