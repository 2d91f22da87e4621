import {codePointsOf, lowerCase} from './characters.js';
import {searchedForm} from './composition.js';
import {fold} from './fold.js';
import {LONGEST_WITH_TYPOS} from './kernel/constants.js';
import type {MatchSettings, SearchRequest} from './types.js';

type TermKind = 'fuzzy' | 'exact' | 'boundary' | 'prefix' | 'suffix' | 'equal';

export type Term = {
  readonly kind: TermKind;
  /** Code points: lower-cased unless the term is case-sensitive, and folded if it is folding. */
  readonly letters: readonly number[];
  readonly isNegated: boolean;
  readonly isCaseSensitive: boolean;
  readonly isFolding: boolean;
  readonly allowedTypos: number;
};

/** A line matches if in each group one of the terms holds. */
export type Query = readonly (readonly Term[])[];

type QueryWord = Pick<Term, 'kind' | 'isNegated'> & {readonly text: string};

const SHORTEST_WITH_TYPO = 4;
const SHORTEST_WITH_TWO_TYPOS = 8;

export function parseQuery({query, typos}: Pick<SearchRequest, 'query' | 'typos'>, settings: MatchSettings): Query {
  const text = searchedForm(query, settings);
  const whole: QueryWord = {kind: settings.exact ? 'exact' : 'fuzzy', isNegated: false, text};
  const groups = settings.extended ? groupWords(text, settings.exact) : text === '' ? [] : [[whole]];
  return groups.map(group => group.map(word => termOf(word, settings, typos)));
}

/** The request as it is tried first and, under `--typos=fallback`, as it is tried if that finds nothing. */
export function attemptsAt<Request extends Pick<SearchRequest, 'query' | 'typos'>>(
  request: Request,
  settings: MatchSettings,
): readonly [first: Request, fallback?: Request] {
  if (request.typos !== 'fallback') return [request];
  const forgives = parseQuery(request, settings).some(group => group.some(term => term.allowedTypos > 0));
  return [{...request, typos: 0}, forgives ? {...request, typos: 'auto'} : undefined];
}

export const hasPositiveTerm = (query: Query): boolean => query.some(group => group.some(term => !term.isNegated));

function groupWords(query: string, exact: boolean): QueryWord[][] {
  const groups: QueryWord[][] = [];
  let followsOr = false;
  let joinsGroup = false;
  // As in fzf, a tab stands for an escaped space.
  for (const text of query.replaceAll('\\ ', '\t').split(' ')) {
    if (text === '') continue;
    followsOr = text === '|' && groups.length > 0 && !followsOr;
    joinsGroup ||= followsOr;
    const word = parseWord(text.replaceAll('\t', ' '), exact);
    if (followsOr || word.text === '') continue;
    if (joinsGroup) groups.at(-1)?.push(word);
    else groups.push([word]);
    joinsGroup = false;
  }
  return groups;
}

function parseWord(word: string, exact: boolean): QueryWord {
  const isNegated = word.startsWith('!');
  const rest = isNegated ? word.slice(1) : word;
  const hasEndMark = rest.length > 1 && rest.endsWith('$');
  const body = hasEndMark ? rest.slice(0, -1) : rest;
  const [plain, quoted] = isNegated || exact ? (['exact', 'fuzzy'] as const) : (['fuzzy', 'exact'] as const);
  if (/^'.+'$/s.test(body)) return {kind: 'boundary', isNegated, text: body.slice(1, -1)};
  if (body.startsWith("'")) return {kind: quoted, isNegated, text: body.slice(1)};
  if (body.startsWith('^')) return {kind: hasEndMark ? 'equal' : 'prefix', isNegated, text: body.slice(1)};
  return {kind: hasEndMark ? 'suffix' : plain, isNegated, text: body};
}

function termOf({kind, isNegated, text}: QueryWord, settings: MatchSettings, typos: SearchRequest['typos']): Term {
  const typed = codePointsOf(text);
  const lowered = typed.map(lowerCase);
  const hasCapital = typed.some((letter, place) => letter !== lowered[place]);
  const isCaseSensitive = settings.case === 'respect' || (settings.case === 'smart' && hasCapital);
  const isFolding = !settings.literal && lowered.every(letter => fold(letter) === letter);
  const cased = isCaseSensitive ? typed : lowered;
  const letters = isFolding && settings.extended ? cased.map(fold) : cased;
  const allowedTypos = kind === 'fuzzy' && !isNegated ? typoAllowance(letters.length, typos) : 0;
  return {kind, letters, isNegated, isCaseSensitive, isFolding, allowedTypos};
}

function typoAllowance(length: number, typos: SearchRequest['typos']): number {
  if (length < SHORTEST_WITH_TYPO || length > LONGEST_WITH_TYPOS) return 0;
  if (typeof typos === 'string') return length < SHORTEST_WITH_TWO_TYPOS ? 1 : 2;
  return Math.min(typos, Math.floor(length / 2));
}
