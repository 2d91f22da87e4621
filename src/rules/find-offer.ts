import {lazy} from '../base/lazy.js';
import {holds} from './holds.js';
import type {Group, Offer} from './offer.js';
import type {BuiltInName, Rule} from './rule.js';
import {environmentFor} from './scripts.js';
import type {Situation} from './situation.js';
import {builtInSources} from './sources/built-in-sources.js';
import {offerOutput} from './sources/script-source.js';

export type Finding = {
  readonly offer: Offer;
  readonly rule: Rule;
  /** Rules that held, but whose source turned out to be missing. Their previews do not apply either. */
  readonly passedOver: readonly Rule[];
};

/** The offer of the first rule that holds and has a source. Whatever that starts runs until `signal`. */
export async function findOffer(
  rules: readonly Rule[],
  situation: Situation,
  signal: AbortSignal,
): Promise<Finding | undefined> {
  const environment = lazy(() =>
    environmentFor(situation, {query: situation.word.text, group: usualGroup(rules, situation)}),
  );
  const passedOver: Rule[] = [];
  for (const rule of rules) {
    const {source} = rule;
    if (source === undefined || !holds(rule, situation, environment)) continue;
    const offer =
      typeof source === 'string'
        ? await offerOutput(source, rule, situation, signal)
        : builtInSources[source.builtIn](situation);
    if (offer) return {offer, rule, passedOver};
    passedOver.push(rule);
  }
  return undefined;
}

const GROUP_OF_SOURCE: Partial<Record<BuiltInName<'source'>, Group>> = {
  paths: 'files',
  folders: 'directories',
  options: 'options',
  processes: 'processes',
};

/**
 * A condition that chooses the source runs before there are candidates. It is told what the built-in rules would
 * offer here, as far as that is known without running anything, so that a rule can take over all paths, say.
 */
function usualGroup(rules: readonly Rule[], situation: Situation): Group {
  const isUsual = (rule: Rule) =>
    rule.isBuiltIn &&
    rule.source !== undefined &&
    rule.name !== 'fish' &&
    holds(typeof rule.condition === 'string' ? {...rule, condition: undefined} : rule, situation, () => situation.env);
  const source = rules.find(isUsual)?.source;
  return typeof source === 'object' ? (GROUP_OF_SOURCE[source.builtIn] ?? '') : '';
}
