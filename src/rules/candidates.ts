import {toBytes, toByteString} from '../text/byte-string.js';
import {bytesOfText, textOfBytes} from '../text/raw-bytes.js';
import {statOf} from './files.js';
import type {CommandLine, Insertion} from './line/insert.js';

/** What all the candidates are. */
export type Group = 'files' | 'directories' | 'options' | 'processes' | '';

/** How a record of the finder becomes a candidate. */
export type RecordFormat = {
  /** What all candidates start with, and the list leaves out: the root of the paths, or the `user@` of a host. */
  readonly prefix?: string;
  /** Whether the record is the candidate, a tab and a description. */
  readonly hasDetail?: boolean;
  /** Whether it is a row of rows.ts, which shows one thing and stands for another. */
  readonly isRow?: boolean;
};

/** Writes the records, and settles after the last. It may fail with a `UserError` that says why there are none. */
export type RecordWriter = (write: (bytes: Uint8Array) => void, signal: AbortSignal) => Promise<unknown>;

/** A source's candidates for the word at the cursor, and how to show and insert them. */
export type CandidateList = RecordFormat &
  Partial<Pick<Insertion, 'word' | 'spelling' | 'lead'>> & {
    readonly feed: RecordWriter;
    readonly query: string;
    /** Whether spaces in the query separate terms. Otherwise they are searched for, as in a file name. */
    readonly isQueryOfWords?: boolean;
    readonly group: Group;
    readonly options: readonly string[];
    /** Whether the word is known to match no candidate. */
    readonly hasNoMatch?: boolean;
    /** Gives the words to insert for the chosen candidates, where those would not work as they are. */
    readonly wordsFor?: (choices: readonly string[]) => readonly string[];
    /** Replaces the usual insertion, unless the rule sets `quote`, `replace` or `extract` to something else. */
    readonly insert?: (choices: readonly string[]) => CompletionResult;
    /** Whether to leave out the preview, unless a rule has one for this command. */
    readonly hidesPreview?: boolean;
  };

/** The new command line, or the numbers of zsh's own matches, which it is to insert by itself. */
export type CompletionResult = CommandLine | {readonly zshMatches: readonly number[]};

export function readRecord(record: Uint8Array, {prefix = '', hasDetail, isRow}: RecordFormat) {
  const text = textOfBytes(record);
  // After `--accept-nth`, a row may have lost its last field.
  const hidden = isRow ? /\t(\["[^\t]*"\])$/.exec(text)?.[1] : undefined;
  if (hidden !== undefined) {
    const [candidate, detail] = JSON.parse(hidden) as [string, string];
    return {candidate: prefix + candidate, detail};
  }
  const tab = hasDetail ? text.indexOf('\t') : -1;
  return {candidate: prefix + (tab < 0 ? text : text.slice(0, tab)), detail: tab < 0 ? '' : text.slice(tab + 1)};
}

/** The records in what the finder has written under `--print0`. */
export const splitRecords = (bytes: Uint8Array): Uint8Array[] =>
  toByteString(bytes).split('\0').slice(0, -1).map(toBytes);

export type ListSettings = Partial<Omit<CandidateList, 'feed'>> & Pick<CandidateList, 'query'>;

/** A list of records that are all known already. They may hold line breaks. */
export function listOfRecords(records: Iterable<string>, {options = [], ...settings}: ListSettings): CandidateList {
  const feed: RecordWriter = write => {
    write(bytesOfText(Array.from(records, record => `${record}\0`).join('')));
    return Promise.resolve();
  };
  return {feed, group: '', ...settings, options: ['--read0', ...options]};
}

/** For records with a detail that only the preview shows. */
export const hiddenDetail = {hasDetail: true, options: ['--delimiter=\t', '--with-nth=1']} as const;

export function groupOf(candidates: readonly string[]): Group {
  if (candidates.length === 0) return '';
  if (candidates.every(candidate => statOf(candidate)?.isDirectory())) return 'directories';
  if (candidates.every(statOf)) return 'files';
  if (candidates.every(candidate => candidate.startsWith('-'))) return 'options';
  return candidates.every(candidate => /^\d+$/.test(candidate)) ? 'processes' : '';
}

/** Whether a text has the word's letters in order, in any case. Where it has not, the finder will not match it. */
export function mayMatch(text: string, word: string): boolean {
  const folded = (letters: string) => letters.normalize('NFD').toLowerCase();
  const letters = folded(text);
  let at = 0;
  return [...folded(word)].every(letter => (at = letters.indexOf(letter, at) + 1) > 0);
}
