import {exists} from '../../files.js';
import {parseWord} from '../../line/parse.js';
import type {Offer} from '../../offer.js';
import type {CandidateRow} from '../../rows.js';
import {expandIn, type CompletionContext} from '../../situation.js';

/** What a shell has for the word at the cursor, if that is more than paths. */
export type Completions = Partial<Pick<Offer, 'insert' | 'group'>> & {
  readonly rows: readonly CandidateRow[];
  /** The part of the word that the candidates take the place of. */
  readonly typed: string;
};

/** The first row for each candidate. */
export const distinct = <Entry extends CandidateRow>(rows: readonly Entry[]): Entry[] => {
  const seen = new Set<string>();
  return rows.filter(({candidate}) => !seen.has(candidate) && seen.add(candidate));
};

/** Whether the search for paths can take over after this start of a word: it knows `--file=`, but not `host:`. */
export const isPathStart = (lead: string): boolean => /^([\w-]+=)?$/.test(lead);

/** Whether a completion names a file. It may start with `~` or a variable, which the shell left as typed. */
export function isPath(text: string, situation: CompletionContext): boolean {
  const [start = ''] = /^[~$][\w.{}-]*/.exec(text) ?? [];
  const expanded = expandIn(situation, parseWord(start, situation.dialect)).value + text.slice(start.length);
  return [text, expanded].some(exists);
}
