import type {Environment} from '../base/environment.js';
import {NOT_FOUND} from '../system/shell/child.js';
import {holds} from './holds.js';
import {readOwnRules, withBuiltInRules} from './load-rules.js';
import {readRecord, type Group, type RecordFormat} from './offer.js';
import {extractFrom} from './rule.js';
import {environmentFor, lacksProgram, runScript} from './scripts.js';
import {situationOf, type Request} from './situation.js';
import {builtInViewers, plainText} from './viewers.js';

/** All that the process behind a preview or ctrl-o must know of the completion. Rules go by their labels. */
export type Completion = RecordFormat & {
  readonly request: Request;
  readonly group: Group;
  readonly sourceRule: string;
  readonly passedOver: readonly string[];
};

/** Runs the first `preview` or `open` that holds for a record, and gives what is left to print. */
export async function viewCandidate(
  key: 'preview' | 'open',
  record: Uint8Array,
  completion: Completion,
  env: Environment,
): Promise<string | Uint8Array> {
  const {request, group, sourceRule, passedOver} = completion;
  const situation = situationOf(request, env);
  const rules = withBuiltInRules(readOwnRules(env), request.ruleName).filter(({label}) => !passedOver.includes(label));
  const {candidate, detail} = readRecord(record, completion);
  const extracted = extractFrom(candidate, rules.find(({label}) => label === sourceRule) ?? {});
  const environment = environmentFor(situation, {query: env.FZF_QUERY ?? '', group, candidate, extracted});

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
