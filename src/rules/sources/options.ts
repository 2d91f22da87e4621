import {describedOptions, manualOf} from '../manual.js';
import {offerList, shownDetail, type Offer} from '../offer.js';
import type {Situation} from '../situation.js';

export function offerOptions({command, word, env}: Situation): Offer | undefined {
  const summaries = new Map<string, string>();
  for (const {names, summary} of describedOptions(manualOf(command, env)?.text ?? '')) {
    for (const name of names) if (!summaries.get(name)) summaries.set(name, summary);
  }
  if (summaries.size === 0) return undefined;
  const records = [...summaries].map(entry => entry.join('\t'));
  return offerList(records, {...shownDetail, query: word.text, group: 'options'});
}
