import fc from 'fast-check';
import {onTestFinished} from 'vitest';
import {awkDelimiter, parseDelimiter} from '../../src/grammar/delimiter.js';
import {parseRanges} from '../../src/grammar/fields.js';
import {createEngine} from '../../src/search/engine.js';
import type {EngineSettings, Result, SearchRequest} from '../../src/search/types.js';

export const defaults: EngineSettings = {
  extended: true,
  exact: false,
  case: 'smart',
  literal: false,
  algo: 'v2',
  scheme: 'default',
  tiebreak: ['length'],
  tac: false,
  delimiter: awkDelimiter,
  nth: [],
  withNth: undefined,
  headerLines: 0,
  ansi: false,
  read0: false,
  tail: 0,
  threads: 1,
};

export const ranked = ({count, at}: Result) => Array.from({length: count}, (_, rank) => at(rank)!);
export const textsOf = (result: Result) => ranked(result).map(result.items.text);

/** An engine that is closed with the test, and whose results can be awaited. */
export function startEngine(overrides: Partial<EngineSettings> = {}) {
  const settings = {...defaults, ...overrides};
  const results: Result[] = [];
  const complaints: string[] = [];
  let wake = () => {};
  let failure: Error | undefined;
  const engine = createEngine(settings, {
    onResult: result => (results.push(result), wake()),
    onProgress: () => {},
    onFull: message => complaints.push(message),
    onError: error => ((failure = error), wake()),
  });
  onTestFinished(engine.close);

  async function until(holds: (result: Result) => boolean) {
    while (!failure && !(results.length > 0 && holds(results.at(-1)!))) {
      await new Promise<void>(resolve => (wake = resolve));
    }
    if (failure) throw failure;
    return results.at(-1)!;
  }

  function ask(query: string, more: Partial<SearchRequest> = {}) {
    const {nth, withNth, headerLines} = settings;
    const request = {
      query,
      sort: true,
      nth,
      withNth,
      headerLines,
      typos: 0,
      excluded: {generation: 0, items: new Set<number>()},
      ...more,
    };
    engine.search(request);
    return request;
  }

  function load(...pieces: (string | Uint8Array)[]) {
    const intake = engine.open({sync: false});
    for (const piece of pieces) intake.write(Buffer.from(piece));
    intake.end();
  }

  function search(query: string, more: Partial<SearchRequest> = {}) {
    const request = ask(query, more);
    return until(result => result.request === request && result.items.complete);
  }

  return {engine, results, complaints, until, ask, load, search};
}

const textOf = (units: string[], maxLength: number) =>
  fc.string({unit: fc.constantFrom(...units), maxLength, size: 'max'});

// Few letters make near misses common.
const PLAIN = [...'aaabbbccAB12 /_.,'];
/** One of each kind that the kernel treats specially: folding, irregular, combining, wide white space, astral. */
const EXOTIC = [...'áÁčČǖяЯӏİȺᴀⅠⅰǅａ，／\u0363\u0301\u00a0文😀\t\\'];

export const lines = fc.oneof(textOf(PLAIN, 12), textOf(PLAIN, 150), textOf([...PLAIN, ...EXOTIC], 24));

/** Lines that each repeat some of the start of the last, up to more than the 255 bytes that can be shared. */
export const alike = (count: number) =>
  fc.array(fc.tuple(fc.nat(12), lines), {minLength: count, maxLength: count}).map(steps => {
    let parts: string[] = [];
    return steps.map(([kept, part]) => (parts = [...parts.slice(0, kept), part]).join('/'));
  });

const bodies = fc.oneof(
  {weight: 5, arbitrary: textOf([...'abc'], 5)},
  {weight: 2, arbitrary: textOf([...'aabbcAB1/_.,', '\\ '], 9)},
  {weight: 1, arbitrary: textOf([...'ab', ...EXOTIC], 2)},
);
const forms = fc.constantFrom(
  ...Array(10).fill('x'),
  "'x",
  "'x'",
  '^x',
  'x$',
  '^x$',
  '!x',
  "!'x",
  '!^x',
  '| x',
  '| !x',
  "| 'x",
);
const words = fc.tuple(forms, bodies).map(([form, body]) => form.replace('x', () => body));

const mostly = <T>(usual: T, ...others: T[]) => fc.constantFrom(usual, usual, usual, ...others);

export const requests = fc.record({
  query: fc.oneof(
    words,
    fc.array(words, {maxLength: 3}).map(list => list.join(' ')),
  ),
  sort: mostly(true, false),
  typos: mostly<number | 'auto'>(0, 'auto', 3),
});

export const matchSettings = fc
  .record({
    extended: mostly(true, true, false),
    exact: mostly(false, false, true),
    case: mostly('smart', 'ignore', 'respect'),
    literal: mostly(false, true),
    algo: mostly('v2', 'v1'),
    scheme: mostly('default', 'path', 'history'),
    tiebreak: fc.oneof(
      fc.constantFrom(['length'], ['pathname', 'length'], []),
      fc.shuffledSubarray(['length', 'begin', 'end', 'chunk', 'pathname'], {maxLength: 3}),
    ),
    tac: mostly(false, true),
    delimiter: mostly(awkDelimiter, ...[',', 'ab', 'я', '[,/]+', ''].map(parseDelimiter)),
    nth: fc.oneof(
      fc.constant([]),
      fc.constantFrom('1', '2..', '-1', '..-2', '2,1', '-3..-2,2..3', '3..2').map(parseRanges),
    ),
  })
  .map(settings => ({...defaults, ...settings}) as EngineSettings);
