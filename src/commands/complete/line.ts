import {applyChoices} from '../../rules/choices.js';
import {findOffer} from '../../rules/find-offer.js';
import {readOwnRules, rulesFor} from '../../rules/load-rules.js';
import type {Answer} from '../../rules/offer.js';
import {noteOf} from '../../rules/open-picker.js';
import type {CompletionContext} from '../../rules/situation.js';
import {MatchesWanted} from '../../rules/sources/shell/zsh.js';
import {checkOptions, recipeFor} from '../pick/recipe.js';
import {sourceLifetime} from '../pick/source.js';
import {NOTE_VARIABLE} from '../pick/step-command.js';
import {parseFinderOptions} from '../finder-options.js';
import {optionsOf} from '../ready-made/common.js';
import {Status} from '../status.js';

const OWN_OPTIONS = {
  looks: ['--height=40%', '--min-height=10+', '--footer-border=none'],
  options: ['--select-1', '--exit-0'],
};

/**
 * Lets the user choose, and gives the answer; or, if there is none, the status to exit with. `unchanged` is printed
 * after an action that ends the finder.
 */
export async function completeLine(
  situation: CompletionContext,
  finderArgs: readonly string[],
  unchanged: string,
): Promise<Answer | 'matches wanted' | number> {
  const ownRules = readOwnRules(situation.env);
  checkOptions(ownRules, finderArgs);
  const rules = rulesFor(situation, ownRules);
  const lifetime = sourceLifetime();
  const finding = await findOffer(rules, situation, lifetime.signal).catch((error: unknown) => {
    if (error instanceof MatchesWanted) return 'matches wanted' as const;
    throw error;
  });
  if (typeof finding !== 'object') return finding ?? Status.noMatch;

  const note = noteOf(finding, situation, unchanged);
  process.env[NOTE_VARIABLE] = JSON.stringify(note);
  const options = parseFinderOptions(
    optionsOf(recipeFor({finding, rules, situation, note, finderArgs}, OWN_OPTIONS), finderArgs),
  );
  const {choose} = await import('../finder.js');
  await lifetime.leaveSignals();
  const outcome = await choose(options, lifetime.sourceOf(finding.offer.feed));
  const [status, records] = [outcome.status, outcome.records()];
  // An action that has taken the place of the finder leaves no records, and has printed the line itself.
  if (status !== Status.ok || (records.length === 0 && finding.rule.action)) return status;
  return applyChoices(records, finding, situation) ?? Status.noMatch;
}
