import {textOfBytes} from '../../../text/raw-bytes.js';
import {groupOf} from '../../candidates.js';
import {expandIn, type CompletionContext} from '../../context.js';
import {exists, namesIn} from '../../files.js';
import {insertChoices} from '../../line/insert.js';
import type {CandidateRow} from '../../rows.js';
import {programBytes} from '../../run.js';
import {textsOf} from '../../shell-state.js';
import {distinct, type ShellCompletions} from './completions.js';

/**
 * Some of fish's completions evaluate the words before the cursor: those for git run `x` in `git -C (x) checkout`.
 * So fish is not asked about a command that holds any of these, here or in shell/complete/complete.fish.
 */
const MIGHT_RUN = /[(;|&<>\n]|\\[\dcnuUxX]/;
/** After these fish adds no space, since the word is likely to go on. */
const OPEN_ENDED = /[/=@:.,-]$/;
const OPTION_WITH_VALUE = /^-[\w-]*=/;

function completionLines({wholeCommand, word, env, shell}: CompletionContext): readonly string[] {
  if (shell) return textsOf(shell.firstMessage, 'completion');
  const command = [...wholeCommand, word].map(({typed}) => typed).join(' ');
  if (MIGHT_RUN.test(command)) return [];
  const output = programBytes('fish', ['-c', 'complete --do-complete=$INKLING_LINE'], {...env, INKLING_LINE: command});
  const lines = output?.toString('latin1').split('\n').filter(Boolean) ?? [];
  return lines.map(line => textOfBytes(Buffer.from(line, 'latin1')));
}

/** A tab separates the word from its description, but fish does not escape a tab in a file's name. */
function rowOf(line: string): CandidateRow {
  const tabs = [...line.matchAll(/\t|$/g)].map(({index}) => index);
  const isFile = (end: number) => exists(line.slice(0, end).replace(OPTION_WITH_VALUE, ''));
  const end = (tabs.length > 1 ? tabs.findLast(isFile) : undefined) ?? tabs[0] ?? 0;
  return {candidate: line.slice(0, end), detail: line.slice(end + 1)};
}

function areOnlyPaths(rows: readonly CandidateRow[], word: string): boolean {
  // Nor does fish escape a line break, so such a name arrives in pieces.
  const folder = word.replace(OPTION_WITH_VALUE, '').replace(/[^/]*$/, '');
  const pieces = new Set(namesIn(folder).flatMap(name => (folder + name).split('\n')));
  const isPath = (path: string) => exists(path) || pieces.has(path.replace(/\/$/, ''));
  return rows.every(({candidate, detail}) => !detail && isPath(candidate.replace(OPTION_WITH_VALUE, '')));
}

export function askFish(context: CompletionContext): ShellCompletions | undefined {
  const {word, line} = context;
  if (expandIn(context, word).lead) return undefined;
  const rows = distinct(completionLines(context).map(rowOf));
  if (areOnlyPaths(rows, word.text)) return undefined;
  const insert = (choices: readonly string[]) => {
    const {before, after} = insertChoices(line, choices, {dialect: 'fish', word, replace: 'word', spelling: 'escaped'});
    return {before: OPEN_ENDED.test(choices.at(-1) ?? '') ? before.replace(/ $/, '') : before, after};
  };
  return {rows, typed: word.text, group: groupOf(rows.map(({candidate}) => candidate)), insert};
}
