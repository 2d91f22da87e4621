import {lazy} from '../base/lazy.js';
import type {CandidateList, Group} from './candidates.js';
import {applies, mayApply} from './conditions.js';
import type {CompletionContext} from './context.js';
import type {BuiltInName, Rule} from './rule.js';
import {environmentFor} from './run.js';
import {commandCandidates} from './sources/command.js';
import {builtInSources} from './sources/index.js';

export type RuleMatch = {
  readonly list: CandidateList;
  readonly rule: Rule;
  /** Rules that applied, but whose source turned out to be missing. Their previews are not used either. */
  readonly passedOver: readonly Rule[];
};

/** The candidates of one rule's source. Any process that it starts runs until `signal` aborts. */
export async function runSource(
  rule: Rule,
  context: CompletionContext,
  signal: AbortSignal,
): Promise<CandidateList | undefined> {
  const {source} = rule;
  if (typeof source === 'object') return builtInSources[source.builtIn](context);
  return source === undefined ? undefined : commandCandidates(source, rule, context, signal);
}

/** The first rule that applies and whose source gives a list, with that list. */
export async function findRule(
  rules: readonly Rule[],
  context: CompletionContext,
  signal: AbortSignal,
): Promise<RuleMatch | undefined> {
  const environment = lazy(() =>
    environmentFor(context, {query: context.word.text, group: usualGroup(rules, context)}),
  );
  const passedOver: Rule[] = [];
  // A built-in list without a match is held back while the shell is asked: after `git checkout`, it may know a tag.
  let withoutMatch: RuleMatch | undefined;
  for (const rule of rules) {
    if (rule.source === undefined || (withoutMatch && !asksShell(rule)) || !applies(rule, context, environment)) {
      continue;
    }
    const list = await runSource(rule, context, signal);
    if (list?.hasNoMatch && rule.isBuiltIn && rule.command) withoutMatch = {list, rule, passedOver: [...passedOver]};
    else if (list) return {list, rule, passedOver};
    passedOver.push(rule);
  }
  return withoutMatch;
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
function usualGroup(rules: readonly Rule[], context: CompletionContext): Group {
  const isUsual = (rule: Rule) =>
    rule.isBuiltIn && rule.source !== undefined && !asksShell(rule) && mayApply(rule, context);
  const source = rules.find(isUsual)?.source;
  return typeof source === 'object' ? (GROUP_OF_SOURCE[source.builtIn] ?? '') : '';
}
