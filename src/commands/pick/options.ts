// The finder options for a rule, which `pick` and `complete` share.
import {withContext} from '../../base/user-error.js';
import {mayApply} from '../../rules/conditions.js';
import type {CompletionContext} from '../../rules/context.js';
import type {RuleMatch} from '../../rules/find-rule.js';
import type {PickerState} from '../../rules/picker-state.js';
import type {Rule, RuleAction} from '../../rules/rule.js';
import {SH} from '../../rules/run.js';
import {
  paletteKey,
  parseFinderOptions,
  previewBeside,
  previewKeys,
  type CommandSpec,
  type Key,
} from '../command-spec.js';
import {actionChain, reloadChain, stepCommand} from './bindings.js';

export type PickerStart = {
  readonly match: RuleMatch;
  readonly rules: readonly Rule[];
  readonly context: CompletionContext;
  readonly state: PickerState;
  readonly finderArgs: readonly string[];
};

/** Escapes what the finder would read as syntax. A leading `'` makes a term exact; only a final `$` is special then. */
function literalTerm(term: string): string {
  if (/.\$$/.test(term)) return `'${term}$`;
  return /^[!^']|^\|$/.test(term) ? `'${term}` : term;
}

/** A query that looks for the text itself: a file named `!old` must not find all but the old ones. */
export function literalQuery(text: string, isOfWords = false): string {
  const terms = isOfWords ? text.split(/\s+/) : [text.replace(/[\0-\x1f]/g, '').replaceAll(' ', '\\ ')];
  return terms.map(literalTerm).join(' ');
}

/** Names the rule whose options hold a mistake. */
export function checkOptions(rules: readonly Rule[], finderArgs: readonly string[]): void {
  const withOptions = rules.filter(({options}) => options !== undefined);
  // First alone, so that a mistake in $FZF_DEFAULT_OPTS is not blamed on a rule.
  if (withOptions.length > 0) parseFinderOptions(finderArgs);
  for (const {label, options = []} of withOptions) withContext(label, () => parseFinderOptions(options));
}

/** Whether a preview or ctrl-o will have more to show than the list does. */
function hasMoreToShow(key: 'preview' | 'open', {match, rules, context}: PickerStart): boolean {
  if (['files', 'directories', 'processes'].includes(match.list.group)) return true;
  const isByKind = ({isBuiltIn, source}: Rule) => isBuiltIn && source === undefined;
  return rules.some(
    rule => rule[key] !== undefined && !isByKind(rule) && !match.passedOver.includes(rule) && mayApply(rule, context),
  );
}

function keyOf(action: RuleAction, rule: Rule, state: PickerState): Key {
  const {key, description, confirm} = action;
  const question = stepCommand(state, 'ask', '{+f}', String(rule.action?.indexOf(action)));
  const actions = confirm ? `transform(${question})` : actionChain(state, rule, action);
  return {key, actions, description, hint: rule.isBuiltIn ? description.toLowerCase() : description};
}

function keysOf(start: PickerStart, hasPreview: boolean): Key[] {
  const {match, state, context} = start;
  const {rule} = match;
  // On a command line, Enter has to stay the key that inserts.
  const actions = (rule.action ?? []).filter(({key}) => context.isPicking === true || key !== 'enter');
  const usual: Key[] = [
    {key: 'enter', description: context.isPicking ? 'Print the choice' : 'Insert the choice'},
    {key: 'tab', description: 'Mark or unmark'},
    {
      key: 'ctrl-o',
      actions: `execute(${stepCommand(state, 'open', '{f}')})`,
      description: 'Open, and come back',
      hint: hasMoreToShow('open', start) ? 'open' : undefined,
    },
    ...(context.isPicking ? [{key: 'ctrl-r', actions: reloadChain(state, rule), description: 'List again'}] : []),
    // In completion, ctrl-f and ctrl-b move within the query as they do on the command line.
    ...previewKeys.filter(({key}) => hasPreview && (context.isPicking === true || key === 'ctrl-/')),
    paletteKey,
  ];
  return [
    ...actions.map(action => keyOf(action, rule, state)),
    ...usual.filter(({key}) => !actions.some(action => action.key === key)),
  ];
}

function previewLooks({match, context, finderArgs}: PickerStart): string[] {
  // The few rows of completion cannot be shared with a preview below them, so there it stays beside a narrower list.
  const usual = previewBeside(context.isPicking ? 54 : 30);
  // The choice by width would overrule a place that the user has given.
  const isPlaced = [...(match.rule.options ?? []), ...finderArgs].some(word => word.startsWith('--preview-window'));
  return isPlaced ? usual.filter(word => !word.startsWith('--preview-window')) : usual;
}

/** `own` are the options that set `pick` and `complete` apart. A rule's own come after them. */
export function pickerSpec(start: PickerStart, own: Pick<CommandSpec, 'looks' | 'options'>): CommandSpec {
  const {match, state, context} = start;
  const {list, rule} = match;
  const hasPreview = (!context.isPicking && !list.hidesPreview) || hasMoreToShow('preview', start);
  return {
    looks: ['--tabstop=4', ...previewLooks(start), ...(own.looks ?? [])],
    keys: keysOf(start, hasPreview),
    options: [
      '--multi',
      `--with-shell=${SH} -c`,
      ...(hasPreview ? [`--preview=${stepCommand(state, 'preview', '{f}')}`] : []),
      `--query=${literalQuery(list.query, list.isQueryOfWords)}`,
      ...own.options,
      ...list.options,
      ...(rule.options ?? []),
      // The file that hands the items to an action must keep apart those that hold a line break.
      ...(rule.action ? ['--print0'] : []),
    ],
  };
}
