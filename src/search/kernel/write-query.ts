import {codePointOf} from '../characters.js';
import {hasPositiveTerm, type Query, type Term} from '../query.js';
import * as code from './constants.js';
import type {Block, Heap} from './heap.js';
import type {Kernel} from './kernel.js';
import {allocateStructures, layout, writeStructure} from './structures.js';
import {probeOf} from './tables.js';

const KINDS = {
  fuzzy: code.FUZZY,
  exact: code.EXACT,
  boundary: code.BOUNDARY,
  prefix: code.PREFIX,
  suffix: code.SUFFIX,
  equal: code.EQUAL,
};
const TIEBREAKS = {
  length: code.BY_LENGTH,
  begin: code.BY_BEGIN,
  end: code.BY_END,
  chunk: code.BY_CHUNK,
  pathname: code.BY_PATHNAME,
};

/** The traits of lines in which a shadow that fits the term's letter may still stand for another character. */
function recheckTraitsOf({letters, isCaseSensitive, isFolding}: Term): number {
  if (letters.some(letter => letter >= 0x80)) return code.ANY;
  return isFolding && !isCaseSensitive ? code.IRREGULAR : code.NON_ASCII;
}

/** For the first and the second letters of the term's pairs, the pairs that each half of a byte may belong to. */
function writePairTables(heap: Heap, {letters, isCaseSensitive}: Term): Block {
  const block = heap.allocate(64);
  const tables = heap.bytes(block.address, 64).fill(0);
  const probes = letters.slice(0, code.ADJACENCY_PAIRS + 1).map(letter => probeOf(letter, isCaseSensitive));
  for (let pair = 0; pair < probes.length - 1; pair++) {
    for (const [side, {probe, caseBit}] of probes.slice(pair, pair + 2).entries()) {
      for (const cell of [probe & 15, 16 + (probe >> 4), 16 + ((probe ^ caseBit) >> 4)]) {
        tables[32 * side + cell] = (tables[32 * side + cell] ?? 0) | (1 << pair);
      }
    }
  }
  return block;
}

export function writeTerm(heap: Heap, owner: Block, term: Term, {alternative = 0, nextGroup = 0} = {}): number {
  const letters = term.letters.map(codePoint => ({codePoint, ...probeOf(codePoint, term.isCaseSensitive)}));
  const structure = {
    ...term,
    kind: KINDS[term.kind],
    recheckTraits: recheckTraitsOf(term),
    length: letters.length,
    letters: owner.own(allocateStructures(heap, layout.Letter, letters)),
    pairTables: owner.own(writePairTables(heap, term)),
    alternative,
    nextGroup,
  };
  return owner.own(allocateStructures(heap, layout.Term, [structure]));
}

const writeGroups = (heap: Heap, owner: Block, query: Query): number =>
  query.reduceRight(
    (nextGroup, group) =>
      group.reduceRight((alternative, term) => writeTerm(heap, owner, term, {alternative, nextGroup}), 0),
    0,
  );

/** The terms whose letters every match holds in order. */
const requiredTerms = (query: Query): Term[] =>
  query.flatMap(group => (group.length === 1 ? group.filter(term => !term.isNegated && term.allowedTypos === 0) : []));

const stepsOf = ({letters, isCaseSensitive}: Term): number[] =>
  letters.map((letter, place) => {
    const {probe, caseBit} = probeOf(letter, isCaseSensitive);
    return probe | (caseBit << 8) | (place === 0 ? code.RESTART : 0);
  });

/** Only a match that starts on a slash itself is nearer to it than 1. */
const mayStartOnSlash = (query: Query): boolean =>
  query.flat().some(({letters, allowedTypos}) => {
    const firsts = letters.slice(0, allowedTypos + 1);
    return firsts.includes(codePointOf('/')) || firsts.includes(codePointOf('\\'));
  });

/** `partCount` is that of the indexes to be searched. */
export function writeQuery({heap, settings}: Kernel, query: Query, sort: boolean, partCount: number): Block {
  const {tiebreak} = settings;
  const required = requiredTerms(query);
  const steps = required.flatMap(stepsOf);
  const sieveDecides = partCount === 1 && required.filter(term => term.kind === 'fuzzy').length === query.length;
  const direction = tiebreak.find(name => name === 'begin' || name === 'end' || name === 'pathname') ?? 'begin';
  const block = heap.allocate(layout.Query.size);
  const structure = block.releaseOnError(() => ({
    highlights: block.own(heap.allocate(4 * query.flat().reduce((words, term) => words + term.letters.length, 1))),
    firstGroup: writeGroups(heap, block, query),
    steps: block.own(heap.write(steps)),
    stepCount: steps.length,
    recheckTraits: sieveDecides ? required.reduce((traits, term) => traits | recheckTraitsOf(term), 0) : code.ANY,
    isSorted: sort && hasPositiveTerm(query),
    isReversed: settings.tac,
    usesV1: settings.algo === 'v1',
    isBackward: direction !== 'begin',
    needsStart: tiebreak.includes('chunk') || tiebreak.includes('pathname'),
    tiebreaks: tiebreak.reduceRight((packed, name) => (packed << 8) | TIEBREAKS[name], 0),
    leastPathname: mayStartOnSlash(query) ? 0 : 1,
  }));
  writeStructure(heap, block.address, layout.Query, structure);
  return block;
}
