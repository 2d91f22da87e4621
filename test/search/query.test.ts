import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fold} from '../../src/search/fold.js';
import {parseQuery, type Term} from '../../src/search/query.js';
import {indexStrings} from '../../src/search/string-index.js';
import {runs} from '../support/properties.js';
import {defaults, matchSettings} from './support.js';

const spell = ({isNegated, kind, letters}: Term) =>
  `${isNegated ? 'not ' : ''}${kind}(${String.fromCodePoint(...letters)})`;

for (const {query, means, exact = false} of [
  {query: " a  'b ^c d$ ^e$ 'f' ", means: 'fuzzy(a), exact(b), prefix(c), suffix(d), equal(e), boundary(f)'},
  {query: "!a !'b !^c$", means: 'not exact(a), not fuzzy(b), not equal(c)'},
  {query: "a 'b", means: 'exact(a), fuzzy(b)', exact: true},
  {query: "' ^ ! !' !^ ^$ '$ !^$", means: ''},
  {query: "$ !$ $$ '' '^a 'x$", means: "fuzzy($), not exact($), suffix($), exact('), exact(^a), exact(x)"},
  {query: 'a\\ b\tc\\\\ ', means: 'fuzzy(a b c\\ )'},
  {query: '| a | | b', means: 'fuzzy(|), fuzzy(a) or fuzzy(|), fuzzy(b)'},
  {query: 'a | ! b |', means: 'fuzzy(a) or fuzzy(b)'},
]) {
  test(`"${query}" means ${means || 'nothing'}`, () => {
    const groups = parseQuery({query, typos: 0}, {...defaults, exact});
    expect(groups.map(group => group.map(spell).join(' or ')).join(', ')).toBe(means);
  });
}

test('any text is a query, without an empty group or term', () => {
  const text = fc.oneof(fc.string({unit: 'binary'}), fc.string({unit: fc.constantFrom(..."ab|!'^$\\ \t")}));
  fc.assert(
    fc.property(text, matchSettings, (query, settings) =>
      parseQuery({query, typos: 'auto'}, settings).every(
        group => group.length > 0 && group.every(term => term.letters.length > 0),
      ),
    ),
    runs(300),
  );
});

test("the fold table has fzf's 556 characters", () => {
  const folded = Array.from({length: 0x10000}, (_, codePoint) => codePoint).filter(from => fold(from) !== from);
  expect([folded.length, folded.reduce((sum, codePoint) => sum + codePoint)]).toEqual([556, 7_763_556]);
});

for (const {rule, list, query, typos = 'auto' as const, finds} of [
  {
    rule: 'a wrong, an extra and a swapped letter are one typo each',
    list: ['config'],
    query: 'cnofig konfig conffig',
    finds: ['config'],
  },
  {rule: 'three letters allow no typo', list: ['ab'], query: 'abc', typos: 2, finds: []},
  {rule: 'seven letters allow one typo', list: ['abcde', 'abcdef'], query: 'abcdefg', finds: ['abcdef']},
  {rule: 'eight letters allow two', list: ['abcde', 'abcdef'], query: 'abcdefgh', finds: ['abcdef']},
  {rule: 'a number allows up to half the term', list: ['ab', 'abc'], query: 'abcde', typos: 9, finds: ['abc']},
  {rule: 'fewer typos beat any score', list: ['abc', 'xaxbxcxdx'], query: 'abcd', finds: ['xaxbxcxdx', 'abc']},
  {
    rule: 'typos add up across terms',
    list: ['abc efg', 'xabcxefgh'],
    query: 'abcd efgh',
    finds: ['xabcxefgh', 'abc efg'],
  },
  {rule: 'an OR group takes its fewest typos', list: ['abc', 'abc xz'], query: 'abcd | z', finds: ['abc xz', 'abc']},
  {
    rule: 'only fuzzy terms that are not negated have typos',
    list: ['abc', 'efg'],
    query: "'abcd | !'efgh ^e",
    finds: ['efg'],
  },
]) {
  test(`--typos: ${rule}`, () => {
    const matches = indexStrings(list, defaults).search({query, sort: true, typos}, Infinity);
    expect(matches.map(({index}) => list[index])).toEqual(finds);
  });
}
