import {expect, test} from 'vitest';
import {literalQuery} from '../../../src/commands/pick/options.js';

for (const {word, query} of [
  {word: 'my file', query: 'my\\ file'},
  {word: '!old', query: "'!old"},
  {word: 'a$', query: "'a$$"},
  {word: '$', query: '$'},
]) {
  test(`the word ${word} is looked for as ${query}`, () => expect(literalQuery(word)).toBe(query));
}
