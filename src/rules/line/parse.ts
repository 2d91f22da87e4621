import type {ShellDialect} from './dialect.js';
import {assignmentPrefixOf, withoutPrefixes} from './prefixes.js';
import {Scanner} from './scanner.js';
import {readWord, type ShellWord} from './word.js';

/** What the cursor is in. */
export type CursorContext = {
  /** The word up to the cursor, which may be empty. Of an assignment, only the value. */
  readonly word: ShellWord;
  readonly role: 'command' | 'argument' | 'redirection' | 'assignment';
  /** The words of the same command before that one, without redirections, leading assignments and `sudo`. */
  readonly command: readonly string[];
  /** The same as they were typed. */
  readonly commandWords: readonly ShellWord[];
  /** The same with `sudo` and all else that leads up to the command. */
  readonly wholeCommand: readonly ShellWord[];
};

type PartialCommand = {readonly words: readonly ShellWord[]; readonly word: ShellWord; readonly isRedirection: boolean};

const BLANKS = /(?:[ \t]|\\\n)*/y;
const BLANKS_AND_COMMENTS = /(?:[ \t]|\\\n|#.*(?=\n))*/y;
const REDIRECTION = /(?:\d*|&)(?:<<<|<<-?|<>|<&|>>?[&|?]?|<)(?!\()/y;
const FISH_REDIRECTED_PIPE = /\d*>\|/y;
const HERE_DOCUMENT = /^\d*<<-?$/;

/** Reads a command line that ends at the cursor, however unfinished. Nothing is run or looked up. */
export function parseLine(beforeCursor: string, dialect: ShellDialect): CursorContext {
  const scanner = new Scanner(beforeCursor, dialect);
  const {words, word, isRedirection} = readCommands(scanner, undefined) ?? emptyCommand(scanner);
  const commandWords = withoutPrefixes(words, word, dialect);
  const command = commandWords.map(({text}) => text);
  const cursor = {word, command, commandWords, wholeCommand: words};
  if (isRedirection) return {...cursor, role: 'redirection'};
  if (command.length > 0) return {...cursor, role: 'argument'};
  const assignment = assignmentPrefixOf(word);
  if (assignment === undefined) return {...cursor, role: 'command'};
  return {...cursor, role: 'assignment', word: wordAfter(word, assignment, dialect)};
}

/** What is left of a word after a plain prefix of it, such as `--file=`. */
export function wordAfter(word: ShellWord, prefix: string, dialect: ShellDialect): ShellWord {
  const scanner = new Scanner(word.typed, dialect, prefix.length);
  const rest = readWord(scanner, {closer: undefined, readNested: closer => void readCommands(scanner, closer)});
  return {...rest, start: word.start + prefix.length};
}

/** The words from a place in a line to the end of that command, or to a redirection or a comment. */
export function wordsFrom(line: string, start: number, dialect: ShellDialect): ShellWord[] {
  const scanner = new Scanner(line, dialect, start);
  const words: ShellWord[] = [];
  while (scanner.take(BLANKS) && !scanner.isDone && !scanner.peek(/#/y) && readOperator(scanner) === undefined) {
    words.push(readWordAndNested(scanner, undefined).word);
  }
  return words;
}

/** One word as it was typed, read on its own. */
export const parseWord = (typed: string, dialect: ShellDialect): ShellWord =>
  readWordAndNested(new Scanner(typed, dialect), undefined).word;

function emptyCommand({at}: Scanner): PartialCommand {
  return {words: [], word: {start: at, typed: '', text: '', references: [], openQuote: ''}, isRedirection: false};
}

/** Reads commands up to `closer`. If the text ends first, gives the innermost command that it ends in. */
function readCommands(scanner: Scanner, closer: string | undefined): PartialCommand | undefined {
  let words: ShellWord[] = [];
  let redirection: string | undefined;
  const hereDocuments: string[] = [];
  for (;;) {
    scanner.take(BLANKS_AND_COMMENTS);
    if (closer !== undefined && scanner.skip(closer)) return undefined;

    const operator = readOperator(scanner);
    if (operator?.kind === 'separator') {
      if (operator.text === '\n') for (const end of hereDocuments.splice(0)) skipHereDocument(scanner, end);
      words = [];
      redirection = undefined;
    } else if (operator) {
      redirection = operator.text;
    } else {
      const {word, inner} = readWordAndNested(scanner, closer);
      if (scanner.isDone) return inner ?? {words, word, isRedirection: redirection !== undefined};
      if (redirection === undefined) words.push(word);
      else if (HERE_DOCUMENT.test(redirection)) hereDocuments.push(word.text);
      redirection = undefined;
    }
  }
}

function readOperator(scanner: Scanner): {kind: 'separator' | 'redirection'; text: string} | undefined {
  const pipe = scanner.dialect === 'fish' ? scanner.take(FISH_REDIRECTED_PIPE) : undefined;
  const redirection = pipe ? undefined : scanner.take(REDIRECTION);
  if (redirection) return {kind: 'redirection', text: redirection[0]};
  const separator = pipe ?? scanner.take(/[;&|)\n]/y);
  return separator && {kind: 'separator', text: separator[0]};
}

function readWordAndNested(scanner: Scanner, closer: string | undefined) {
  let inner: PartialCommand | undefined;
  const word = readWord(scanner, {closer, readNested: nestedCloser => (inner = readCommands(scanner, nestedCloser))});
  return {word, inner};
}

/** Skips the whole lines of a here-document, whose quotes mean nothing. */
function skipHereDocument(scanner: Scanner, end: string): void {
  let line = scanner.take(/\t*(.*)\n/y);
  while (line && line[1] !== end) line = scanner.take(/\t*(.*)\n/y);
}
