import {UserError} from '../../base/user-error.js';
import type {Options} from '../../options/options.js';
import {requirePosixShell} from '../../platform/shells.js';
import {extractChoices} from '../../rules/choices.js';
import {offerOf} from '../../rules/find-offer.js';
import {rulesFor} from '../../rules/load-rules.js';
import {noteOf} from '../../rules/open-picker.js';
import type {Rule} from '../../rules/rule.js';
import {complaintOf} from '../../rules/scripts.js';
import {pickingSituation, type CompletionContext} from '../../rules/situation.js';
import type {Source} from '../../runtime/list/sources.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {choose} from '../finder.js';
import {print} from '../print.js';
import {parseFinderOptions} from '../finder-options.js';
import {optionsOf, runCommand} from '../ready-made/common.js';
import type {CommandResult} from '../result.js';
import {checkOptions, recipeFor, type PickerStart} from './recipe.js';
import {recordsIn} from './records.js';
import {sourceLifetime} from './source.js';
import {stepCommand} from './step-command.js';

export type PickArguments = {
  readonly query: string | undefined;
  readonly finderArgs: readonly string[];
  readonly printOptions: boolean | undefined;
};

/** Explains why a picker has no list. Its source gives no reason, but its condition's error output usually does. */
function whyNoOffer({name = '', source, condition}: Rule, {env}: CompletionContext): UserError {
  if (source === undefined) return new UserError(`the rule ${name} has no source`);
  const complaint = typeof condition === 'string' ? complaintOf(condition, env) : undefined;
  const usual =
    typeof source === 'string' ? 'the program of its source is missing' : `@${source.builtIn} has no list here`;
  return new UserError(`cannot open ${name}: ${complaint ?? usual}`);
}

async function filter(
  options: Options,
  source: Source,
): Promise<Pick<CommandResult, 'status' | 'preamble' | 'records'>> {
  const {runFilter} = await import('../filter/index.js');
  const chunks: Buffer[] = [];
  const status = await runFilter({...options, print0: true, printQuery: false}, source, records => {
    for (const bytes of records) chunks.push(Buffer.from(bytes));
    return Promise.resolve();
  });
  return {
    status,
    preamble: options.printQuery ? [options.filter ?? ''] : [],
    records: () => recordsIn(Buffer.concat(chunks)),
  };
}

/** For `--print-options`. The printed options must work by themselves, so they list and print through `rule-step`. */
function printRecipe(opening: PickerStart, own: Parameters<typeof recipeFor>[1]) {
  const {note, finding, finderArgs} = opening;
  const accept = finding.rule.action?.some(({key}) => key === 'enter')
    ? []
    : [`--bind=enter:become:${stepCommand(note, 'print', '{+f}')}`];
  const options = [...own.options, '--print0', `--bind=start:reload:${stepCommand(note, 'list')}`, ...accept];
  return runCommand(recipeFor(opening, {...own, options}), {flags: {printOptions: true}, finderArgs});
}

/** Opens a rule as a picker, and prints the extracted choices. */
export async function openRule(rule: Rule, ownRules: readonly Rule[], args: PickArguments): Promise<number> {
  requirePosixShell('a rule');
  checkOptions(ownRules, args.finderArgs);
  const situation = pickingSituation(rule.name, {...process.env});
  const lifetime = sourceLifetime();
  const offer = await offerOf(rule, situation, lifetime.signal);
  if (offer === undefined) throw whyNoOffer(rule, situation);

  const finding = {offer, rule, passedOver: []};
  const finderArgs = [...(args.query === undefined ? [] : [`--query=${args.query}`]), ...args.finderArgs];
  const opening = {
    finding,
    situation,
    rules: rulesFor(situation, ownRules),
    note: noteOf(finding, situation),
    finderArgs,
  };
  const own = {looks: [`--prompt=${rule.name ?? ''}> `], options: []};
  if (args.printOptions) return printRecipe(opening, own);

  const options = parseFinderOptions(optionsOf(recipeFor(opening, own), finderArgs));
  if (options.filter === undefined) await lifetime.leaveSignals();
  const run = options.filter === undefined ? choose : filter;
  const {status, preamble, records} = await run(options, lifetime.sourceOf(offer.feed));
  // The recipe has a --print0 of its own, which is not meant for the output.
  const separator = [...(rule.options ?? []), ...args.finderArgs].includes('--print0') ? '\0' : '\n';
  const lines = [...preamble, ...extractChoices(records(), offer, rule)];
  await print(bytesOfText(lines.map(line => line + separator).join('')));
  return status;
}
