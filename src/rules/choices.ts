import {isFolder} from './files.js';
import type {RuleMatch} from './find-offer.js';
import {insertChoices} from './line/insert.js';
import {readRecord, type Answer, type RecordFormat} from './offer.js';
import {extractFrom, type Rule} from './rule.js';
import type {CompletionContext} from './situation.js';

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
  {offer, rule}: RuleMatch,
  situation: CompletionContext,
): Answer | undefined {
  const choices = extractChoices(records, offer, rule);
  if (choices.length === 0) return undefined;
  const isVerbatim = rule.quote === false;
  const replace = rule.replace ?? 'word';
  if (offer.insert && !isVerbatim && replace === 'word' && rule.extract === undefined) return offer.insert(choices);

  const word = offer.word ?? situation.word;
  // A branch may share its name with a folder, so a name is only taken for a folder among paths.
  const arePaths = !isVerbatim && (offer.group === 'files' || offer.group === 'directories');
  const isWholeArgument = situation.role === 'argument' && word.start === situation.word.start;
  const words = arePaths ? choices.map(choice => asPath(choice, isWholeArgument)) : choices;
  return insertChoices(situation.line, offer.wordsFor?.(words) ?? words, {
    dialect: situation.dialect,
    word,
    replace,
    spelling: isVerbatim ? 'verbatim' : (offer.spelling ?? 'escaped'),
    lead: offer.lead,
  });
}
