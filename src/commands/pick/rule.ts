import {UserError} from '../../base/user-error.js';
import type {Options} from '../../options/options.js';
import {requirePosixShell} from '../../platform/shells.js';
import {splitRecords} from '../../rules/candidates.js';
import {extractChoices} from '../../rules/choices.js';
import {pickerContext, type CompletionContext} from '../../rules/context.js';
import {runSource} from '../../rules/find-rule.js';
import {rulesFor} from '../../rules/load-rules.js';
import {pickerStateOf} from '../../rules/picker-state.js';
import type {Rule} from '../../rules/rule.js';
import {errorOutputOf} from '../../rules/run.js';
import type {Source} from '../../runtime/list/sources.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {argumentsOf, parseFinderOptions, runCommand} from '../command-spec.js';
import {choose} from '../finder.js';
import {print} from '../program.js';
import type {CommandResult} from '../result.js';
import {stepCommand} from './bindings.js';
import {checkOptions, pickerSpec, type PickerStart} from './options.js';
import {sourceLifetime} from './source.js';

export type PickArguments = {
  readonly query: string | undefined;
  readonly finderArgs: readonly string[];
  readonly printOptions: boolean | undefined;
};

/** Explains why a picker has no list. Its source gives no reason, but its condition's error output usually does. */
function whyNoList({name = '', source, condition}: Rule, {env}: CompletionContext): UserError {
  if (source === undefined) return new UserError(`the rule ${name} has no source`);
  const cause = typeof condition === 'string' ? errorOutputOf(condition, env) : undefined;
  const usual =
    typeof source === 'string' ? 'the program of its source is missing' : `@${source.builtIn} has no list here`;
  return new UserError(`cannot open ${name}: ${cause ?? usual}`);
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
    records: () => splitRecords(Buffer.concat(chunks)),
  };
}

/** For `--print-options`. The printed options must work by themselves, so they list and print through `rule-step`. */
function printOptions(start: PickerStart, own: Parameters<typeof pickerSpec>[1]) {
  const {state, match, finderArgs} = start;
  const accept = match.rule.action?.some(({key}) => key === 'enter')
    ? []
    : [`--bind=enter:become:${stepCommand(state, 'print', '{+f}')}`];
  const options = [...own.options, '--print0', `--bind=start:reload:${stepCommand(state, 'list')}`, ...accept];
  return runCommand(pickerSpec(start, {...own, options}), {flags: {printOptions: true}, finderArgs});
}

/** Opens a rule as a picker, and prints the extracted choices. */
export async function openRule(rule: Rule, ownRules: readonly Rule[], args: PickArguments): Promise<number> {
  requirePosixShell('a rule');
  checkOptions(ownRules, args.finderArgs);
  const context = pickerContext(rule.name, {...process.env});
  const lifetime = sourceLifetime();
  const list = await runSource(rule, context, lifetime.signal);
  if (list === undefined) throw whyNoList(rule, context);

  const match = {list, rule, passedOver: []};
  const finderArgs = [...(args.query === undefined ? [] : [`--query=${args.query}`]), ...args.finderArgs];
  const start = {
    match,
    context,
    rules: rulesFor(context, ownRules),
    state: pickerStateOf(match, context),
    finderArgs,
  };
  const own = {looks: [`--prompt=${rule.name ?? ''}> `], options: []};
  if (args.printOptions) return printOptions(start, own);

  const options = parseFinderOptions(argumentsOf(pickerSpec(start, own), finderArgs));
  if (options.filter === undefined) await lifetime.releaseSignals();
  const run = options.filter === undefined ? choose : filter;
  const {status, preamble, records} = await run(options, lifetime.sourceOf(list.feed));
  // A picker with actions has a --print0 of its own, which is not meant for the output.
  const {print0} = parseFinderOptions(['--inherit-looks', ...(rule.options ?? []), ...args.finderArgs]);
  const separator = print0 ? '\0' : '\n';
  const lines = [...preamble, ...extractChoices(records(), list, rule)];
  await print(bytesOfText(lines.map(line => line + separator).join('')));
  return status;
}
