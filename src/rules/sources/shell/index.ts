import type {CandidateList} from '../../candidates.js';
import {wordsAfterCursor, type CompletionContext} from '../../context.js';
import {listOfRows} from '../../rows.js';
import {askBash} from './bash.js';
import {askFish} from './fish.js';
import {askZsh} from './zsh.js';

const askers = {bash: askBash, zsh: askZsh, fish: askFish};

/** Matched within quotes too, since many completion functions unquote a word and evaluate it. */
const SUBSTITUTION = /\$[([]|`|[<>=]\(|\$\{(?!\w+\})/;
/** zsh runs the code in a glob's qualifier, as in `*(e:code:)`. */
const hasBareParenthesis = (typed: string) => typed.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"/gs, '').includes('(');

function holdsSubstitution(context: CompletionContext): boolean {
  const words = [...context.wholeCommand, ...context.commandWords, context.word];
  const [rest = '', ...later] = wordsAfterCursor(context);
  const typed = [...words.map(({typed}) => typed), context.word.typed + rest, ...later];
  return (
    [...typed, ...words.map(({text}) => text)].some(text => SUBSTITUTION.test(text)) || typed.some(hasBareParenthesis)
  );
}

/** The shell's own completions. Where those are only paths it offers nothing, and leaves them to the recursive search. */
export function shellCandidates(context: CompletionContext): CandidateList | undefined {
  if (context.role !== 'argument' || context.isPicking || holdsSubstitution(context)) return undefined;
  const completions = askers[context.dialect](context);
  if (completions === undefined || completions.rows.length === 0) return undefined;
  const {rows, typed, ...settings} = completions;
  // The shell may have matched in ways of its own, and the query must hide none of its answers.
  const query = rows.length > 1 && rows.every(({candidate}) => candidate.startsWith(typed)) ? typed : '';
  const areOptions = rows.every(({candidate}) => candidate.startsWith('-'));
  return listOfRows(rows, {group: areOptions ? 'options' : '', hidesPreview: true, ...settings, query});
}
