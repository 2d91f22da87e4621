// The plain account of how a query ranks a list.
import {clamp} from '../../base/geometry.js';
import {effectiveNth} from '../../grammar/fields.js';
import {classOf, codePointsOf} from '../characters.js';
import {indexesOf, searchedForm} from '../composition.js';
import {SPACE} from '../kernel/constants.js';
import {partsOf, type Part} from '../parts.js';
import {hasPositiveTerm, parseQuery, type Query, type Term} from '../query.js';
import type {MatchSettings, SearchRequest, StringMatch, Tiebreak} from '../types.js';
import {matchFuzzy} from './fuzzy.js';
import {firstBest, matchAdjacent, range, type Match} from './match.js';

const WORST = 65_535;

type Line = {readonly characters: readonly number[]; readonly parts: readonly Part[]};
type Found = Match & {readonly typos: number};

/** In the first part among those that take the fewest typos. */
function matchTerm(term: Term, {characters, parts}: Line, settings: MatchSettings): Found | undefined {
  for (const typos of range(0, term.allowedTypos + 1)) {
    for (const {start, end} of parts) {
      const text = characters.slice(start, end);
      const match =
        term.kind === 'fuzzy' ? matchFuzzy(term, text, settings, typos) : matchAdjacent(term, text, settings);
      if (match === undefined) continue;
      const positions = match.positions.map(position => start + position);
      return {typos, score: match.score, start: start + match.start, end: start + match.end, positions};
    }
  }
  return undefined;
}

/** The match that represents a group; none if the group holds by a negation alone. */
function matchGroup(group: readonly Term[], line: Line, settings: MatchSettings): Found[] | undefined {
  const positive = group.flatMap(term => (term.isNegated ? [] : (matchTerm(term, line, settings) ?? [])));
  const best = firstBest(positive, match => -match.typos);
  const holdsByNegation = group.some(term => term.isNegated && matchTerm(term, line, settings) === undefined);
  if (holdsByNegation && best?.typos !== 0) return [];
  return best && [best];
}

function matchQuery(query: Query, line: Line, settings: MatchSettings): Found[] | undefined {
  const groups = query.map(group => matchGroup(group, line, settings));
  return groups.every(group => group !== undefined) ? groups.flat() : undefined;
}

function tiebreakKey(name: Tiebreak, characters: readonly number[], matches: readonly Match[]): number {
  const isSpace = characters.map(character => classOf(character, 'default') === SPACE);
  const leading = isSpace.includes(false) ? isSpace.indexOf(false) : isSpace.length;
  const length = Math.min(Math.max(0, isSpace.lastIndexOf(false) + 1 - leading), WORST);
  if (name === 'length') return length;
  if (matches.length === 0) return WORST;

  const start = Math.min(...matches.map(match => match.start));
  const ends = matches.map(match => match.end);
  const [end, indent] = [Math.max(...ends), Math.min(start, leading)];
  if (name === 'begin') return Math.min(...ends) - indent;
  if (name === 'end') return WORST - Math.floor((WORST * (end - indent)) / (length + 1));
  if (name === 'chunk') return [...isSpace, true].indexOf(true, end) - (isSpace.slice(0, start).lastIndexOf(true) + 1);
  // fzf counts the slash's offset in bytes, and the match's in characters.
  const bytes = Buffer.from(characters.map(character => String.fromCodePoint(character)).join(''));
  const slash = Math.max(bytes.lastIndexOf('/'), bytes.lastIndexOf('\\'));
  return slash <= start ? start - slash : WORST;
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const asKey = (value: number) => clamp(value, 0, WORST);

/** All matches among some lines, in order. */
export function rankPlainly(
  lines: readonly string[],
  request: Pick<SearchRequest, 'query' | 'sort' | 'typos' | 'nth'>,
  settings: MatchSettings,
): StringMatch[] {
  const query = parseQuery(request, settings);
  const nth = effectiveNth(request.nth, settings);
  const ranked = lines.flatMap((shown, index) => {
    const text = searchedForm(shown, settings);
    const characters = codePointsOf(text);
    const parts = nth.length > 0 ? partsOf(text, nth, settings) : [{start: 0, end: characters.length}];
    const matches = matchQuery(query, {characters, parts}, settings);
    if (matches === undefined) return [];
    const score = sum(matches.map(match => match.score));
    const tiebreaks = settings.tiebreak.map(name => asKey(tiebreakKey(name, characters, matches)));
    const key = [sum(matches.map(match => match.typos)), -asKey(score), ...tiebreaks];
    const positions = [...new Set(matches.flatMap(match => match.positions))].sort((a, b) => a - b);
    return {key, match: {index, score, positions: indexesOf(positions, shown, settings)}};
  });
  if (settings.tac) ranked.reverse();
  if (request.sort && hasPositiveTerm(query)) {
    ranked.sort((a, b) => a.key.map((value, place) => value - (b.key[place] ?? 0)).find(Boolean) ?? 0);
  }
  return ranked.map(({match}) => match);
}
