import {isFolder} from './files.js';
import type {Finding} from './find-offer.js';
import {insertChoices, type Line} from './line/insert.js';
import {readRecord} from './offer.js';
import {extractFrom} from './rule.js';
import type {Situation} from './situation.js';

/** The command line with the chosen records in it, or undefined if they amount to nothing. */
export function applyChoices(
  records: readonly Uint8Array[],
  {offer, rule}: Finding,
  situation: Situation,
): Line | undefined {
  const isVerbatim = rule.quote === false;
  // A branch may share its name with a folder, so a name is only taken for a folder among paths.
  const marksFolders = !isVerbatim && (offer.group === 'files' || offer.group === 'directories');
  const choices = records
    .map(record => extractFrom(readRecord(record, offer).candidate, rule))
    .filter(choice => choice !== '')
    .map(choice => (marksFolders && !choice.endsWith('/') && isFolder(choice) ? `${choice}/` : choice));
  if (choices.length === 0) return undefined;
  return insertChoices(situation.line, choices, {
    dialect: situation.dialect,
    word: offer.word ?? situation.word,
    replace: rule.replace ?? 'word',
    spelling: isVerbatim ? 'verbatim' : (offer.spelling ?? 'escaped'),
    lead: offer.lead,
  });
}
