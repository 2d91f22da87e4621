import {describedOptions, manualOf} from '../manual.js';
import type {Offer} from '../offer.js';
import {offerRows} from '../rows.js';
import type {CompletionContext} from '../situation.js';

export function offerOptions({command, word, env}: CompletionContext): Offer | undefined {
  const summaries = new Map<string, string>();
  for (const {names, summary} of describedOptions(manualOf(command, env)?.text ?? '')) {
    for (const name of names) if (!summaries.get(name)) summaries.set(name, summary);
  }
  if (summaries.size === 0) return undefined;
  const rows = [...summaries].map(([candidate, detail]) => ({candidate, detail}));
  return offerRows(rows, {query: word.text, group: 'options'});
}
