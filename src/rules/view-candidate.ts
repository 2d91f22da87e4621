import {NOT_FOUND} from '../system/shell/child.js';
import {holds} from './holds.js';
import {readRecord} from './offer.js';
import type {OpenPicker} from './open-picker.js';
import {extractFrom} from './rule.js';
import {environmentFor, lacksProgram, runScript} from './scripts.js';
import {builtInViewers, plainText} from './viewers.js';

/** Runs the first `preview` or `open` that holds for a record, and gives what is left to print. */
export async function viewCandidate(
  key: 'preview' | 'open',
  record: Uint8Array,
  {note, situation, rules, sourceRule}: OpenPicker,
): Promise<string | Uint8Array> {
  const {candidate, detail} = readRecord(record, note);
  const extracted = extractFrom(candidate, sourceRule);
  const query = situation.env.FZF_QUERY ?? '';
  const environment = environmentFor(situation, {query, group: note.group, candidate, extracted, detail});

  for (const rule of rules) {
    const script = rule[key];
    if (script === undefined || !holds(rule, situation, () => environment)) continue;
    if (typeof script === 'object') {
      const shown = await builtInViewers[script.builtIn]({candidate, extracted, detail}, situation);
      if (shown !== undefined) return shown;
    } else if (!lacksProgram(script, environment) && runScript(script, environment, 'inherit') !== NOT_FOUND) {
      return '';
    }
  }
  return key === 'preview' ? plainText(detail || candidate) : '';
}
