import type {CompletionContext} from '../../context.js';
import {parseWord} from '../../line/parse.js';
import type {Fact} from '../../shell-state.js';
import {distinct, isPath, isPathStart, type ShellCompletions} from './completions.js';

/**
 * zsh completes only within a widget of its own process. This error makes us exit, and zsh runs us again with matches.
 */
export class MatchesWanted extends Error {}

/** What `compadd` was told of a group of matches: the part of the word before them, and whether they are files. */
type MatchGroup = {readonly lead: string; readonly folder: string; readonly areFiles: boolean};
type ZshMatch = MatchGroup & {readonly number: number; readonly candidate: string; readonly detail: string};

/** zsh lists a match as the word, padding, a separator and the description. */
function descriptionIn(display: string, word: string): string {
  const afterSeparator = /\s--\s+(.*)/s.exec(display)?.[1];
  return (afterSeparator ?? (display.startsWith(word) ? display.slice(word.length) : display)).trim();
}

function matchesIn(facts: readonly Fact[]): ZshMatch[] {
  const matches: ZshMatch[] = [];
  let group: MatchGroup = {lead: '', folder: '', areFiles: false};
  for (const {kind, name, text} of facts) {
    if (kind === 'completion-words' || kind === 'completion-files') {
      group = {lead: name, folder: text, areFiles: kind === 'completion-files'};
    } else if (kind === 'completion') {
      matches.push({...group, number: matches.length + 1, candidate: name, detail: descriptionIn(text, name)});
    }
  }
  return matches;
}

export function askZsh(context: CompletionContext): ShellCompletions | undefined {
  const facts = context.shell?.firstMessage ?? [];
  if (facts.some(({kind}) => kind === 'can-complete')) throw new MatchesWanted();
  const all = matchesIn(facts);
  const isOurPath = ({areFiles, lead, folder, candidate}: ZshMatch) =>
    areFiles && isPathStart(lead) && isPath(folder + candidate, context);
  if (all.every(isOurPath)) return undefined;

  const rows = distinct(all.map(match => ({...match, candidate: match.folder + match.candidate})));
  const numberOf = new Map(rows.map(({candidate, number}) => [candidate, number]));
  return {
    rows,
    typed: context.word.text.slice(parseWord(all[0]?.lead ?? '', 'zsh').text.length),
    insert: choices => ({zshMatches: choices.flatMap(choice => numberOf.get(choice) ?? [])}),
  };
}
