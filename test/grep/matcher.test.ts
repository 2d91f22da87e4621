import fc from 'fast-check';
import {RE2JS} from 're2js';
import {expect, test} from 'vitest';
import {attempt} from '../../src/base/attempt.js';
import {requiredText} from '../../src/grep/built-in/matcher.js';
import {runs} from '../support/properties.js';

test.for([
  {pattern: '^function \\w+Search', holds: 'function'},
  {pattern: 'colou?r', holds: 'colo'},
  {pattern: '[abcdef]{100}xy\\.', holds: 'xy'},
  {pattern: 'one|other', holds: ''},
])('every match of $pattern holds "$holds"', ({pattern, holds}) => expect(requiredText(pattern, false)).toBe(holds));

test('no line that matches lacks the required text', () => {
  const piece = fc.constantFrom(...'aab1[]^?*+.{},\\', '{0}', '{1,2}', '\\b', '\\]', '[ab]');
  const line = fc.string({unit: fc.constantFrom(...'ab1]{},'), maxLength: 5});
  const property = fc.property(fc.string({unit: piece, maxLength: 6}), fc.array(line), (pattern, lines) => {
    const expression = attempt(() => RE2JS.compile(pattern));
    const required = requiredText(pattern, false);
    expect(lines.filter(text => expression?.test(text) && !text.includes(required))).toEqual([]);
  });
  fc.assert(property, runs(2000));
});
