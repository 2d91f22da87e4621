import fc from 'fast-check';
import {expect, test} from 'vitest';
import {splitWords} from '../../src/grammar/words.js';
import {quote} from '../../src/text/quote.js';
import {checkProperty} from './properties.js';

test.for([
  {text: ' a\tb\r\nc ', into: ['a', 'b', 'c']},
  {text: `a'b c'"d" '' ""`, into: ['ab cd', '', '']},
  {text: String.raw`'\t' "\t\n\d\"" \t a\ b`, into: ['\\t', '\t\nd"', '\t', 'a b']},
  {text: 'a\\\nb', into: ['a\nb']},
  {text: "a # it's a note\nfg:#abc ''#b #", into: ['a', 'fg:#abc', '#b']},
  {text: '$HOME ~ * $', into: ['$HOME', '~', '*', '$']},
  {text: 'a$(b c)d `e f`', into: ['a$(b c)d', '`e f`']},
  ...[...';&|<>'].map(stop => ({text: `a b${stop}c '`, into: ['a', 'b']})),
])('$text is cut into $into', ({text, into}) => expect(splitWords(text)).toEqual(into));

test.for([
  {text: "'a", says: 'not closed'},
  {text: '"a\\"', says: 'not closed'},
  {text: '`a', says: 'not closed'},
  {text: 'up(a)', says: 'parenthesis'},
  {text: '$(a', says: 'parenthesis'},
  {text: 'a\\', says: 'backslash'},
])('$text is refused for its $says', ({text, says}) => expect(() => splitWords(text)).toThrow(says));

test('quoted words come back as they were', () => {
  checkProperty(fc.array(fc.string({unit: 'binary-ascii'})), words => {
    expect(splitWords(words.map(word => quote(word)).join(' '))).toEqual(words);
  });
});
