import fc from 'fast-check';
import {expect, test} from 'vitest';
import {clusterEnd, clusterStart} from '../../src/text/clusters.js';
import {PLAIN, textOf} from '../../src/text/style.js';
import {fitTail, fitText, printable, textWidth} from '../../src/text/width.js';
import {wrapLine} from '../../src/text/wrap.js';
import {runs} from '../support/properties.js';

for (const {what, text, takes} of [
  {what: 'ASCII', text: 'abc', takes: 3},
  {what: 'Hangul', text: '한글', takes: 4},
  {what: 'decomposed Hangul', text: '한'.normalize('NFD'), takes: 2},
  {what: 'a combining mark', text: 'e\u0301', takes: 1},
  {what: 'an emoji', text: '🍎', takes: 2},
  {what: 'a joined family', text: '👨‍👩‍👧', takes: 2},
  {what: 'a skin tone', text: '👍🏽', takes: 2},
  {what: 'a flag', text: '🇳🇴', takes: 2},
  {what: 'a heart as text', text: '❤', takes: 1},
  {what: 'a heart as emoji', text: '❤\ufe0f', takes: 2},
  {what: 'a zero-width space', text: 'a\u200bb', takes: 2},
  {what: 'control characters', text: 'a\x01\x1b\x9b', takes: 1},
  {what: 'the signs for CR and LF', text: '\r\n', takes: 2},
  {what: 'a tab after text', text: 'ab\tc', takes: 9},
]) {
  test(`${what} takes ${takes} columns`, () => expect(textWidth(text)).toBe(takes));
}

test('ambiguous characters are wide only under ambidouble', () => {
  expect([textWidth('─·a'), textWidth('─·a', {tabstop: 8, ambidouble: true})]).toEqual([3, 5]);
});

test('a tab runs to the next stop from where the text starts', () => {
  expect(textWidth('\t', {tabstop: 4, ambidouble: false}, 3)).toBe(1);
});

const pieces = ['a', 'bcd', ' ', '\t', '한', 'e\u0301', '\u0301', '🍎', '👨‍👩‍👧', '🇳🇴', '\u200b', 'ก\u0e33', '─', '\x01'];
const mixedText = fc.array(fc.constantFrom(...pieces), {maxLength: 8}).map(parts => parts.join(''));
const holds = (...args) => fc.assert(fc.property(...args), runs(300));
const boundariesOf = text => [...[...new Intl.Segmenter().segment(text)].map(({index}) => index), text.length];

test('clusters start and end where Intl.Segmenter says', () =>
  holds(mixedText, text => {
    const boundaries = boundariesOf(text);
    for (let index = 0; index < text.length; index++) {
      const start = boundaries.findLast(boundary => boundary <= index);
      expect([clusterStart(text, index), clusterEnd(text, start)]).toEqual([start, boundaries.find(at => at > index)]);
    }
  }));

test('fitText and fitTail keep as many whole clusters as fit', () =>
  holds(mixedText, fc.nat(12), (text, columns) => {
    const boundaries = boundariesOf(text);
    expect(fitText(text, columns).end).toBe(boundaries.findLast(end => textWidth(text.slice(0, end)) <= columns));
    expect(fitTail(text, columns)).toBe(boundaries.find(start => textWidth(text.slice(start)) <= columns));
  }));

test('printable text is as wide as it was measured, and holds no control character', () =>
  holds(mixedText, text => {
    const drawn = textOf(printable([{text: `${text}\r`, style: PLAIN}]));
    expect(drawn).not.toMatch(/[\0-\x1f]/);
    expect(textWidth(drawn)).toBe(textWidth(text) + 1);
  }));

for (const {line, width, byWord, into} of [
  {line: '', width: 4, byWord: false, into: ['']},
  {line: 'abcd', width: 4, byWord: false, into: ['abcd']},
  {line: 'abcdefgh', width: 4, byWord: false, into: ['abcd', 'efg', 'h']},
  {line: 'ab cd efghijk', width: 6, byWord: true, into: ['ab cd ', 'efghi', 'jk']},
  {line: 'a한글', width: 2, byWord: false, into: ['a', '한', '글']},
]) {
  test(`"${line}" wraps at ${width} columns, with a sign of 1, into ${JSON.stringify(into)}`, () => {
    const rows = [...wrapLine(line, {width, signWidth: 1, byWord})];
    expect(rows.map(({start, end}) => line.slice(start, end))).toEqual(into);
  });
}
