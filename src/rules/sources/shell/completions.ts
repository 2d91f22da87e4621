import type {CandidateList} from '../../candidates.js';
import {expandIn, type CompletionContext} from '../../context.js';
import {exists} from '../../files.js';
import {parseWord} from '../../line/parse.js';
import type {CandidateRow} from '../../rows.js';

/** What a shell has for the word at the cursor, if that is more than paths. */
export type ShellCompletions = Partial<Pick<CandidateList, 'insert' | 'group'>> & {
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
export function isPath(text: string, context: CompletionContext): boolean {
  const [start = ''] = /^[~$][\w.{}-]*/.exec(text) ?? [];
  const expanded = expandIn(context, parseWord(start, context.dialect)).value + text.slice(start.length);
  return [text, expanded].some(exists);
}
