import fc from 'fast-check';
import {expect, test} from 'vitest';
import {cutAround} from '../../../src/layout/lines/cut-around.js';
import {textWidth} from '../../../src/text/width.js';
import {runs} from '../../support/properties.js';

function cut(head, before, after, room) {
  const text = `${head}${before}MATCH${after}`;
  const start = head.length + before.length;
  const anchor = {headEnd: head.length, matches: [{start, end: start + 5}]};
  const pieces = cutAround(text, anchor, room, {ellipsis: '…', tabstop: 8, ambidouble: false});
  return pieces.map(piece => piece.ellipsis ?? text.slice(piece.start, piece.end)).join('');
}

test.for([
  {head: 'a:1 ', before: 'the ', after: ' goes on and on and on', shows: 'a:1 the MATCH goes on and on …'},
  {head: 'a:1 ', before: 'there is much to read before the ', after: '.', shows: 'a:1 …to read before the MATCH.'},
  {head: 'a/very/long/way/to/name:1 ', before: 'a ', after: '', shows: '…ry/long/way/to/name:1 a MATCH'},
])('a row of 30 columns shows $shows', ({head, before, after, shows}) => {
  expect(cut(head, before, after, 30)).toBe(shows);
});

test('the line number and the match are in view, whatever is around them', () => {
  const text = fc.string({unit: fc.constantFrom('a', ' ', '日', '😀'), maxLength: 120, size: 'max'});
  const property = fc.property(text, text, text, fc.integer({min: 20, max: 100}), (path, before, after, room) => {
    const shown = cut(`${path}:12 `, before, after, room);
    expect(shown).toMatch(/:12 .*MATCH/u);
    expect(textWidth(shown)).toBeLessThanOrEqual(room);
  });
  fc.assert(property, runs(300));
});
