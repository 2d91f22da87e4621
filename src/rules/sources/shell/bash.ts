// bash has no way to ask what TAB would do. So this does readline's part, before and after the completion function.
import {linesOf} from '../../../text/lines.js';
import {wordsAfterCursor, type CompletionContext} from '../../context.js';
import {isFolder, namesIn} from '../../files.js';
import {closerOf} from '../../line/dialect.js';
import {escapeWord} from '../../line/escape.js';
import type {CommandLine} from '../../line/insert.js';
import type {ShellWord} from '../../line/word.js';
import type {CandidateRow} from '../../rows.js';
import type {RunningShell} from '../../running-shell.js';
import {textsOf} from '../../shell-state.js';
import {distinct, isPath, isPathStart, type ShellCompletions} from './completions.js';

const QUOTED_OR_CHARACTER = /\\.?|'[^']*'?|"(?:\\.|[^"\\])*"?|./gsu;
/** Programs made with Cobra put a description in each reply, if there are several. */
const DESCRIBED = /^(\S+) {2,}\((.*)\)$/;

/** A word as COMP_WORDS has it: cut around each run of the characters of COMP_WORDBREAKS, outside quotes. */
function splitAtBreaks(typed: string, breaks: string): string[] {
  const pieces: string[] = [];
  let wasBreak: boolean | undefined;
  for (const [unit] of typed.matchAll(QUOTED_OR_CHARACTER)) {
    const isBreak = unit.length === 1 && !`"'`.includes(unit) && breaks.includes(unit);
    pieces.push((isBreak === wasBreak ? (pieces.pop() ?? '') : '') + unit);
    wasBreak = isBreak;
  }
  return pieces.length > 0 ? pieces : [''];
}

/** The end of the word that readline replaces: what follows an open quote, or else the last break. */
function replacedPart({typed, openQuote}: ShellWord, breaks: string): string {
  if (openQuote !== '') return typed.match(QUOTED_OR_CHARACTER)?.at(-1)?.slice(1) ?? '';
  const [last = '', previous = ''] = splitAtBreaks(typed, breaks).reverse();
  const endsInBreak = last !== '' && breaks.includes(last.charAt(0)) && !/^["']/.test(last);
  const [run, part] = endsInBreak ? [last, ''] : [previous, last];
  // These two break a word, and yet belong to what follows.
  return (/[@$]$/.exec(run)?.[0] ?? '') + part;
}

type Reply = {readonly rows: readonly CandidateRow[]; readonly options: readonly string[]};

function ask(command: readonly ShellWord[], context: CompletionContext, shell: RunningShell, breaks: string): Reply {
  const {word} = context;
  const before = command.map(({typed}) => typed);
  const [rest = '', ...later] = wordsAfterCursor(context);
  const split = (words: readonly string[]) => words.flatMap(typed => splitAtBreaks(typed, breaks));
  const current = split([...before, word.typed]).length - 1;
  const facts = shell.ask([
    'complete',
    command[0]?.text ?? '',
    replacedPart(word, breaks),
    [...before, word.typed].join(' '),
    [rest, ...later].join(' '),
    String(current),
    ...split([...before, word.typed + rest, ...later]),
  ]);
  const replies = textsOf(facts, 'completions').flatMap(linesOf).filter(Boolean);
  const options = textsOf(facts, 'options').flatMap(names => names.split(' '));
  const rows = replies.map(reply => {
    const [, candidate = reply, detail = ''] = (replies.length > 1 ? DESCRIBED.exec(reply) : undefined) ?? [];
    return {candidate, label: candidate.trimEnd(), detail};
  });
  if (!options.includes('nosort')) rows.sort((one, other) => (one.candidate < other.candidate ? -1 : 1));
  return {rows: distinct(rows), options};
}

/**
 * Whether the replies are just paths. Without `-o filenames` they must be a whole folder's listing, since a target of
 * make may share its name with a folder.
 */
function areOnlyPaths({rows, options}: Reply, part: string, context: CompletionContext): boolean {
  if (!rows.every(({candidate}) => isPath(candidate, context))) return false;
  if (options.includes('filenames')) return true;
  const folder = part.replace(/[^/]*$/, '');
  const listed = new Set(rows.map(({candidate}) => candidate));
  const paths = namesIn(folder).flatMap(name => (name.startsWith('.') ? [] : [folder + name]));
  return rows.length > 1 && paths.every(path => !path.startsWith(part) || listed.has(path));
}

function insert(
  choices: readonly string[],
  options: readonly string[],
  part: string,
  {line, word}: CompletionContext,
): CommandLine {
  const quote = word.openQuote;
  const closer = closerOf(quote);
  const areFiles = options.includes('filenames');
  const spell = (choice: string) => {
    const name = areFiles && !choice.endsWith('/') && isFolder(choice) ? `${choice}/` : choice;
    if (!areFiles || options.includes('noquote')) return name;
    return escapeWord(name, quote, 'bash').slice(quote.length, closer === '' ? undefined : -1);
  };
  const lead = word.typed.slice(0, word.typed.length - part.length);
  const words = choices.map(choice => lead + spell(choice));
  const last = words.pop() ?? '';
  const earlier = words.map(typed => `${typed.trimEnd()}${closer} `).join('');
  // Readline closes the quote and adds a space only at the end of the line, and never after a folder.
  const goesOn = line.after !== '' || (areFiles && last.endsWith('/'));
  const ending = goesOn ? '' : (last.endsWith(closer) ? '' : closer) + (options.includes('nospace') ? '' : ' ');
  return {before: line.before.slice(0, word.start) + earlier + last + ending, after: line.after};
}

export function askBash(context: CompletionContext): ShellCompletions | undefined {
  const {shell, word, commandWords, typedCommand} = context;
  if (!shell?.firstMessage.some(({kind}) => kind === 'listening')) return undefined;
  const [breaks = ''] = textsOf(shell.firstMessage, 'word-breaks');
  const part = replacedPart(word, breaks);
  const lead = word.typed.slice(0, word.typed.length - part.length).replace(/["']$/, '');
  // An alias may have a completion of its own, where what it stands for has none.
  const isAlias = commandWords[0]?.text !== typedCommand[0]?.text;
  for (const command of isAlias ? [commandWords, typedCommand] : [commandWords]) {
    const reply = ask(command, context, shell, breaks);
    if (reply.rows.length === 0 || (isPathStart(lead) && areOnlyPaths(reply, part, context))) continue;
    return {rows: reply.rows, typed: part, insert: choices => insert(choices, reply.options, part, context)};
  }
  return undefined;
}
