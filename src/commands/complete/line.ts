import {withContext} from '../../base/mistake.js';
import {onEndingSignal} from '../../base/signals.js';
import {applyChoices} from '../../rules/choices.js';
import {findOffer, type Finding} from '../../rules/find-offer.js';
import type {Line} from '../../rules/line/insert.js';
import {readOwnRules, withBuiltInRules} from '../../rules/load-rules.js';
import type {Feed} from '../../rules/offer.js';
import {literalQuery} from '../../rules/query.js';
import {SH} from '../../rules/scripts.js';
import type {Situation} from '../../rules/situation.js';
import type {Source} from '../../runtime/list/sources.js';
import {exitProcess} from '../../terminal/exit.js';
import {choose} from '../finder.js';
import {parseFinderOptions} from '../program.js';
import {Status} from '../status.js';
import {viewerCommand, viewerEnvironment} from './viewer.js';

const FINDER_OPTIONS = [
  ...['--height=40%', '--min-height=10+', '--layout=reverse', '--tabstop=4', '--multi', '--select-1', '--exit-0'],
  `--with-shell=${SH} -c`,
  `--preview=${viewerCommand('preview')}`,
  `--bind=ctrl-o:execute:${viewerCommand('open')}`,
];

/** Lets the user choose, and gives the new command line; or, if there is none, the status to exit with. */
export async function completeLine(situation: Situation, finderArgs: readonly string[]): Promise<Line | number> {
  const ownRules = readOwnRules(situation.env);
  // First alone, so that a mistake in $FZF_DEFAULT_OPTS is not blamed on a rule.
  parseFinderOptions(finderArgs);
  for (const {label, options} of ownRules) if (options) withContext(label, () => parseFinderOptions(options));

  const sources = new AbortController();
  process.on('exit', () => sources.abort());
  const rules = withBuiltInRules(ownRules, situation.ruleName);
  // Until the finder takes over, a signal would skip the exit handlers, and leave a source running.
  const stopListening = onEndingSignal(() => exitProcess(Status.aborted));
  const finding = await findOffer(rules, situation, sources.signal).finally(stopListening);
  if (finding === undefined) return Status.noMatch;

  Object.assign(process.env, viewerEnvironment(finding, situation));
  const options = parseFinderOptions([...finderOptionsFor(finding), ...finderArgs]);
  const {status, records} = await choose(options, sourceOf(finding.offer.feed, sources));
  return status === Status.ok ? (applyChoices(records(), finding, situation) ?? Status.noMatch) : status;
}

const finderOptionsFor = ({offer, rule}: Finding) => [
  ...FINDER_OPTIONS,
  `--query=${literalQuery(offer.query, offer.isQueryOfWords)}`,
  ...offer.options,
  ...(rule.options ?? []),
];

const sourceOf =
  (feed: Feed, sources: AbortController): Source =>
  open => {
    const intake = open();
    void feed(intake.write, sources.signal).then(intake.end);
    return () => sources.abort();
  };
