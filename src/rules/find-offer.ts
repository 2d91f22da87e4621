import {lazy} from '../base/lazy.js';
import {holds} from './holds.js';
import type {Group, Offer} from './offer.js';
import type {BuiltInName, Rule} from './rule.js';
import {environmentFor} from './scripts.js';
import type {CompletionContext} from './situation.js';
import {builtInSources} from './sources/built-in-sources.js';
import {offerOutput} from './sources/script-source.js';

export type RuleMatch = {
  readonly offer: Offer;
  readonly rule: Rule;
  /** Rules that applied, but whose source turned out to be missing. Their previews are not used either. */
  readonly passedOver: readonly Rule[];
};

/** The candidates of one rule's source. Any process that it starts runs until `signal` aborts. */
export async function offerOf(
  rule: Rule,
  situation: CompletionContext,
  signal: AbortSignal,
): Promise<Offer | undefined> {
  const {source} = rule;
  if (typeof source === 'object') return builtInSources[source.builtIn](situation);
  return source === undefined ? undefined : offerOutput(source, rule, situation, signal);
}

/** The offer of the first rule that holds and has a source. */
export async function findOffer(
  rules: readonly Rule[],
  situation: CompletionContext,
  signal: AbortSignal,
): Promise<RuleMatch | undefined> {
  const environment = lazy(() =>
    environmentFor(situation, {query: situation.word.text, group: usualGroup(rules, situation)}),
  );
  const passedOver: Rule[] = [];
  // After `git checkout`, a word that fits no branch may be a tag, which the shell knows.
  let fruitless: RuleMatch | undefined;
  for (const rule of rules) {
    if (rule.source === undefined || (fruitless && !asksShell(rule)) || !holds(rule, situation, environment)) continue;
    const offer = await offerOf(rule, situation, signal);
    if (offer?.isFruitless && rule.isBuiltIn && rule.command) fruitless = {offer, rule, passedOver: [...passedOver]};
    else if (offer) return {offer, rule, passedOver};
    passedOver.push(rule);
  }
  return fruitless;
}

const asksShell = ({source}: Rule) => typeof source === 'object' && ['shell', 'fish'].includes(source.builtIn);

const GROUP_OF_SOURCE: Partial<Record<BuiltInName<'source'>, Group>> = {
  paths: 'files',
  folders: 'directories',
  options: 'options',
  processes: 'processes',
};

/**
 * The value of `$INKLING_GROUP` for a condition, which runs before there are candidates. It is the group that the
 * built-in rules would offer here, as far as is known without running anything. So a rule can take over all paths, say.
 */
function usualGroup(rules: readonly Rule[], situation: CompletionContext): Group {
  const isUsual = (rule: Rule) =>
    rule.isBuiltIn &&
    rule.source !== undefined &&
    !asksShell(rule) &&
    holds(typeof rule.condition === 'string' ? {...rule, condition: undefined} : rule, situation, () => situation.env);
  const source = rules.find(isUsual)?.source;
  return typeof source === 'object' ? (GROUP_OF_SOURCE[source.builtIn] ?? '') : '';
}
