import {parseWord} from '../../line/parse.js';
import type {Fact} from '../../shell-state.js';
import type {CompletionContext} from '../../situation.js';
import {distinct, isPath, isPathStart, type Completions} from './completions.js';

/**
 * zsh completes only within a widget of its own process. This error makes us exit, and zsh runs us again with matches.
 */
export class MatchesWanted extends Error {}

/** What `compadd` was told of a group of matches: the part of the word before them, and whether they are files. */
type Batch = {readonly lead: string; readonly folder: string; readonly areFiles: boolean};
type Match = Batch & {readonly number: number; readonly candidate: string; readonly detail: string};

/** zsh lists a match as the word, padding, a separator and the description. */
function descriptionIn(display: string, word: string): string {
  const afterSeparator = /\s--\s+(.*)/s.exec(display)?.[1];
  return (afterSeparator ?? (display.startsWith(word) ? display.slice(word.length) : display)).trim();
}

function matchesIn(facts: readonly Fact[]): Match[] {
  const matches: Match[] = [];
  let batch: Batch = {lead: '', folder: '', areFiles: false};
  for (const {kind, name, text} of facts) {
    if (kind === 'completion-words' || kind === 'completion-files') {
      batch = {lead: name, folder: text, areFiles: kind === 'completion-files'};
    } else if (kind === 'completion') {
      matches.push({...batch, number: matches.length + 1, candidate: name, detail: descriptionIn(text, name)});
    }
  }
  return matches;
}

export function askZsh(situation: CompletionContext): Completions | undefined {
  const facts = situation.shell?.firstMessage ?? [];
  if (facts.some(({kind}) => kind === 'can-complete')) throw new MatchesWanted();
  const all = matchesIn(facts);
  const isOurPath = ({areFiles, lead, folder, candidate}: Match) =>
    areFiles && isPathStart(lead) && isPath(folder + candidate, situation);
  if (all.every(isOurPath)) return undefined;

  const rows = distinct(all.map(match => ({...match, candidate: match.folder + match.candidate})));
  const numberOf = new Map(rows.map(({candidate, number}) => [candidate, number]));
  return {
    rows,
    typed: situation.word.text.slice(parseWord(all[0]?.lead ?? '', 'zsh').text.length),
    insert: choices => ({zshMatches: choices.flatMap(choice => numberOf.get(choice) ?? [])}),
  };
}
