import {readRecord, type CompletionResult, type RecordFormat} from './candidates.js';
import type {CompletionContext} from './context.js';
import {isFolder} from './files.js';
import type {RuleMatch} from './find-rule.js';
import {insertChoices} from './line/insert.js';
import {extractFrom, type Rule} from './rule.js';

/** What the chosen records stand for: their candidates, after the rule's `extract`. */
export const extractChoices = (records: readonly Uint8Array[], format: RecordFormat, rule: Rule): string[] =>
  records.map(record => extractFrom(readRecord(record, format).candidate, rule)).filter(choice => choice !== '');

/** A folder gets its slash, and a name that would be taken for an option gets `./`. */
function asPath(choice: string, isWholeArgument: boolean): string {
  const path = isWholeArgument && choice.startsWith('-') ? `./${choice}` : choice;
  return !path.endsWith('/') && isFolder(path) ? `${path}/` : path;
}

/** The command line with the chosen records in it, or undefined if they amount to nothing. */
export function applyChoices(
  records: readonly Uint8Array[],
  {list, rule}: RuleMatch,
  context: CompletionContext,
): CompletionResult | undefined {
  const choices = extractChoices(records, list, rule);
  if (choices.length === 0) return undefined;
  const isVerbatim = rule.quote === false;
  const replace = rule.replace ?? 'word';
  if (list.insert && !isVerbatim && replace === 'word' && rule.extract === undefined) return list.insert(choices);

  const word = list.word ?? context.word;
  // A branch may share its name with a folder, so a name is only taken for a folder among paths.
  const arePaths = !isVerbatim && (list.group === 'files' || list.group === 'directories');
  const isWholeArgument = context.role === 'argument' && word.start === context.word.start;
  const words = arePaths ? choices.map(choice => asPath(choice, isWholeArgument)) : choices;
  return insertChoices(context.line, list.wordsFor?.(words) ?? words, {
    dialect: context.dialect,
    word,
    replace,
    spelling: isVerbatim ? 'verbatim' : (list.spelling ?? 'escaped'),
    lead: list.lead,
  });
}
