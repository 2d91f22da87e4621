import fc from 'fast-check';
import {RE2JS} from 're2js';
import {expect, test} from 'vitest';
import {parseDelimiter} from '../../../src/grammar/delimiter.js';
import {expressionMatches} from '../../../src/grammar/expression.js';
import {parseFieldTemplate, parseRanges} from '../../../src/grammar/fields.js';
import {searchedForm} from '../../../src/search/composition.js';
import {matchesIn} from '../../../src/search/regex/highlight.js';
import {compile} from '../../../src/search/regex/program.js';
import {searchedParts} from '../../../src/search/regex/scan.js';
import {runs} from '../../support/properties.js';
import {alike, defaults, lines, matchSettings, ranked, startEngine, textsOf} from '../support.js';

const regex = {regex: true};

async function search(items, query, settings = {}) {
  const engine = startEngine(settings);
  engine.load(items.map(item => `${item}\n`).join(''));
  return engine.search(query, regex);
}

for (const {query, among, finds, ...settings} of [
  {query: 'v\\d+$', among: ['xx v10', 'v2', 'va', 'V3'], finds: ['xx v10', 'v2', 'V3']},
  {query: 'V\\d', among: ['v2', 'V3'], finds: ['V3']},
  {query: 'a\\S', among: ['Ab', 'a b'], finds: ['Ab']},
  {query: '(?P<Name>a)\\PN', among: ['Ab', 'a1'], finds: ['Ab']},
  {query: '^\\p{Lu}', among: ['Éa', 'éA'], finds: ['Éa']},
  {query: 'V', case: 'ignore', among: ['v'], finds: ['v']},
  {query: 'v', case: 'respect', among: ['V'], finds: []},
  {query: 'a b', among: ['b a', 'a b'], finds: ['a b']},
  {query: ' ', among: ['ab', 'a b'], finds: ['a b']},
  {query: '^$', among: ['a', ''], finds: ['']},
  {query: '^.$', among: ['😀', 'u\u0308', 'ab'], finds: ['😀', 'u\u0308']},
  {query: 'ü', literal: true, among: ['u\u0308', 'ü'], finds: ['ü']},
  {query: 'a', tac: true, among: ['a1', 'b', 'a2'], finds: ['a2', 'a1']},
  {query: 'a', headerLines: 1, among: ['a1', 'a2'], finds: ['a2']},
  {query: 'a', tail: 2, among: ['a1', 'a2', 'b'], finds: ['a2']},
  {query: '^ab$', ansi: true, among: ['\x1b[1ma\x1b[mb'], finds: ['ab']},
  {query: '^b$', nth: parseRanges('2'), among: ['a b c', 'b a', 'é b c'], finds: ['a b c', 'é b c']},
  {query: '^a$', nth: parseRanges('1,3'), delimiter: parseDelimiter(':'), among: ['a:b:c', 'b:a:c'], finds: ['a:b:c']},
  {query: '^b a$', withNth: parseFieldTemplate('{2} {1}'), among: ['a b', 'b a'], finds: ['b a']},
]) {
  test(`the expression "${query}" finds ${JSON.stringify(finds)} among ${JSON.stringify(among)}`, async () => {
    expect(textsOf(await search(among, query, settings))).toEqual(finds);
  });
}

test('a line that is not UTF-8 is searched as it is shown', async () => {
  const engine = startEngine();
  engine.load(Buffer.from('caf\xe9\ncafe\n', 'latin1'));
  expect(textsOf(await engine.search('é$', regex))).toEqual(['café']);
});

test('every match is highlighted, where it stands in the text', async () => {
  expect((await search(['😀 ab u\u0308b'], '[aü]b')).positions(0)).toEqual([3, 4, 6, 8]);
  expect((await search(['ab ab ab'], '^a', {nth: parseRanges('2,3')})).positions(0)).toEqual([3, 6]);
});

test('a half-typed expression leaves the list of the last whole one, and tells its error', async () => {
  const engine = startEngine();
  engine.load('ab\nb\nac\n');
  engine.ask('a', regex);
  engine.ask('a(', regex);
  const halfTyped = await engine.search('a(b', regex);
  expect([textsOf(halfTyped), halfTyped.queryError]).toEqual([['ab', 'ac'], 'missing closing )']);
  const whole = await engine.search('a(b)', regex);
  expect([textsOf(whole), whole.queryError]).toEqual([['ab'], undefined]);
});

test('an input that grows is searched on, and earlier results stay as they were', async () => {
  const {engine, ask, until} = startEngine();
  const intake = engine.open({sync: false});
  ask('a$', regex);
  intake.write(Buffer.from('a\nb\n'));
  const first = await until(result => result.count === 1);
  intake.write(Buffer.from('ba\n'.repeat(200_000)));
  intake.end();
  const last = await until(result => result.items.complete);
  expect([ranked(first), last.count, last.at(1), last.rankOf(200_001)]).toEqual([[0], 200_001, 2, 200_000]);
});

test('excluded items are left out', async () => {
  const engine = startEngine();
  engine.load('a\na\na\n');
  expect(ranked(await engine.search('a', {...regex, excluded: {generation: 1, items: new Set([1])}}))).toEqual([0, 2]);
});

test('a match is found at the end of a very long line', async () => {
  const result = await search([`${'é'.repeat(300_000)}x`, 'a'.repeat(300_000), `${'a'.repeat(300_000)}x`], '^[aé]+x$');
  expect(ranked(result)).toEqual([0, 2]);
});

/** Its automaton has a million states, so the table of them fills up and is forgotten. */
const EXPLOSIVE = 'a[ab]{20}$';
const noise = length => fc.sample(fc.constantFrom('a', 'b'), length).join('');

test('an expression with more states than are kept is still right', async () => {
  const items = Array.from({length: 60}, () => noise(1500));
  expect(textsOf(await search(items, EXPLOSIVE))).toEqual(items.filter(item => item.at(-21) === 'a'));
});

test('a slow search gives way to the next request, even within one line', async () => {
  const engine = startEngine();
  engine.load(`${noise(50_000).repeat(100)}\nc\n`);
  engine.ask(`${EXPLOSIVE}|b[ab]{900}c`, regex);
  for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
  expect(engine.results).toEqual([]);
  expect(textsOf(await engine.search('c', regex))).toEqual(['c']);
});

for (const [query, reason] of [
  ['a(?=b)', 'invalid or unsupported Perl syntax'],
  ['a{1001}', 'invalid repeat count'],
  [`(${'abc'.repeat(30)}){1000}`, 'expression too large'],
  ['\\pL'.repeat(300), 'expression too large'],
  ['a'.repeat(30_000), 'expression too large'],
]) {
  test(`${query.slice(0, 20)} is refused: ${reason}`, () => expect(compile(query, defaults)).toBe(reason));
}

const atom = fc.constantFrom(
  ...'aabbcA1 /áя😀.^$',
  '\\b',
  '\\B',
  '\\w',
  '\\S',
  '[a-c]',
  '[^a]',
  '\\pL',
  '(?m:^)',
  '(?s:.)',
);
const {expression} = fc.letrec(tie => ({
  expression: fc.oneof(
    {maxDepth: 3},
    atom,
    fc.array(tie('expression'), {minLength: 2, maxLength: 3}).map(parts => parts.join('')),
    fc.tuple(tie('expression'), tie('expression')).map(([one, other]) => `(${one}|${other})`),
    fc
      .tuple(tie('expression'), fc.constantFrom('*', '+', '?', '*?', '{2}'))
      .map(([one, times]) => `(?:${one})${times}`),
  ),
}));

test('the matches are those that re2js finds', async () => {
  const property = fc.asyncProperty(expression, alike(40), matchSettings, async (query, items, given) => {
    const settings = {...defaults, ...given, extended: true, case: given.case === 'ignore' ? 'ignore' : 'respect'};
    const reference = RE2JS.compile(query, settings.case === 'ignore' ? RE2JS.CASE_INSENSITIVE : 0);
    const expected = items.flatMap((item, place) => {
      const text = searchedForm(item, settings);
      const parts = searchedParts(text, settings.nth, settings.delimiter);
      return parts.some(({start, end}) => reference.test(text.slice(start, end))) ? [place] : [];
    });
    const engine = startEngine(settings);
    // The same lines come again once the automaton knows them, and are then the kernel's to test.
    const text = Buffer.from(items.map(item => `${item}\n`).join(''));
    const intake = engine.engine.open({sync: false});
    intake.write(text);
    engine.ask(query, regex);
    await engine.until(result => result.items.end === items.length);
    intake.write(text);
    intake.end();
    const twice = [...expected, ...expected.map(place => place + items.length)];
    expect(ranked(await engine.until(result => result.items.complete))).toEqual(settings.tac ? twice.reverse() : twice);
    engine.engine.close();
  });
  await fc.assert(property, runs(60));
});

test('the highlights are those that re2js finds', () => {
  const property = fc.property(expression, lines, (pattern, line) => {
    const text = line.replace('/', '\n');
    const characters = end => [...text.slice(0, end)].length;
    const expected = expressionMatches(text, {pattern})
      .filter(({start, end}) => end > start)
      .map(({start, end}) => ({start: characters(start), end: characters(end)}));
    expect(matchesIn(compile(pattern, {case: 'respect', literal: true}), text)).toEqual(expected);
  });
  fc.assert(property, runs(500));
});
