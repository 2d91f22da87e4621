import type {CompletionResult} from '../../rules/candidates.js';
import {applyChoices} from '../../rules/choices.js';
import type {CompletionContext} from '../../rules/context.js';
import {findRule} from '../../rules/find-rule.js';
import {readOwnRules, rulesFor} from '../../rules/load-rules.js';
import {pickerStateOf} from '../../rules/picker-state.js';
import {MatchesWanted} from '../../rules/sources/shell/zsh.js';
import {argumentsOf, parseFinderOptions} from '../command-spec.js';
import {STATE_VARIABLE} from '../pick/bindings.js';
import {checkOptions, pickerSpec} from '../pick/options.js';
import {sourceLifetime} from '../pick/source.js';
import {Status} from '../program.js';

const OWN_OPTIONS = {
  looks: ['--height=40%', '--min-height=10+', '--footer-border=none'],
  options: ['--select-1', '--exit-0'],
};

/**
 * Lets the user choose, and gives the answer; or, if there is none, the status to exit with. `unchanged` is printed
 * after an action that ends the finder.
 */
export async function completeLine(
  context: CompletionContext,
  finderArgs: readonly string[],
  unchanged: string,
): Promise<CompletionResult | 'matches wanted' | number> {
  const ownRules = readOwnRules(context.env);
  checkOptions(ownRules, finderArgs);
  const rules = rulesFor(context, ownRules);
  const lifetime = sourceLifetime();
  const match = await findRule(rules, context, lifetime.signal).catch((error: unknown) => {
    if (error instanceof MatchesWanted) return 'matches wanted' as const;
    throw error;
  });
  if (typeof match !== 'object') return match ?? Status.noMatch;

  const state = pickerStateOf(match, context, unchanged);
  process.env[STATE_VARIABLE] = JSON.stringify(state);
  const options = parseFinderOptions(
    argumentsOf(pickerSpec({match, rules, context, state, finderArgs}, OWN_OPTIONS), finderArgs),
  );
  const {choose} = await import('../finder.js');
  await lifetime.releaseSignals();
  const outcome = await choose(options, lifetime.sourceOf(match.list.feed));
  const [status, records] = [outcome.status, outcome.records()];
  // An action that has taken the place of the finder leaves no records, and has printed the line itself.
  if (status !== Status.ok || (records.length === 0 && match.rule.action)) return status;
  return applyChoices(records, match, context) ?? Status.noMatch;
}
