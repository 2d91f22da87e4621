// The finder options for a rule, which `pick` and `complete` share.
import {withContext} from '../../base/user-error.js';
import type {RuleMatch} from '../../rules/find-offer.js';
import {holds} from '../../rules/holds.js';
import type {PickerNote} from '../../rules/open-picker.js';
import {literalQuery} from '../../rules/query.js';
import type {Rule, RuleAction} from '../../rules/rule.js';
import {SH} from '../../rules/scripts.js';
import type {CompletionContext} from '../../rules/situation.js';
import {parseFinderOptions} from '../finder-options.js';
import {paletteKey, previewBeside, previewKeys, type Key, type Recipe} from '../ready-made/common.js';
import {actionChain, reloadChain, stepCommand} from './step-command.js';

export type PickerStart = {
  readonly finding: RuleMatch;
  readonly rules: readonly Rule[];
  readonly situation: CompletionContext;
  readonly note: PickerNote;
  readonly finderArgs: readonly string[];
};

/** Names the rule whose options hold a mistake. */
export function checkOptions(rules: readonly Rule[], finderArgs: readonly string[]): void {
  const withOptions = rules.filter(({options}) => options !== undefined);
  // First alone, so that a mistake in $FZF_DEFAULT_OPTS is not blamed on a rule.
  if (withOptions.length > 0) parseFinderOptions(finderArgs);
  for (const {label, options = []} of withOptions) withContext(label, () => parseFinderOptions(options));
}

/** Whether a preview or ctrl-o will have more to show than the list does. A user's condition is taken to hold. */
function isViewed(key: 'preview' | 'open', {finding, rules, situation}: PickerStart): boolean {
  if (['files', 'directories', 'processes'].includes(finding.offer.group)) return true;
  const isByKind = ({isBuiltIn, source}: Rule) => isBuiltIn && source === undefined;
  const mayHold = (rule: Rule) =>
    holds(typeof rule.condition === 'string' ? {...rule, condition: undefined} : rule, situation, () => situation.env);
  return rules.some(
    rule => rule[key] !== undefined && !isByKind(rule) && !finding.passedOver.includes(rule) && mayHold(rule),
  );
}

function keyOf(action: RuleAction, rule: Rule, note: PickerNote): Key {
  const {key, description, confirm} = action;
  const question = stepCommand(note, 'ask', '{+f}', String(rule.action?.indexOf(action)));
  const actions = confirm ? `transform(${question})` : actionChain(note, rule, action);
  return {key, actions, description, hint: rule.isBuiltIn ? description.toLowerCase() : description};
}

function keysOf(opening: PickerStart, hasPreview: boolean): Key[] {
  const {finding, note, situation} = opening;
  const {rule} = finding;
  // On a command line, Enter has to stay the key that inserts.
  const actions = (rule.action ?? []).filter(({key}) => situation.isPicking === true || key !== 'enter');
  const usual: Key[] = [
    {key: 'enter', description: situation.isPicking ? 'Print the choice' : 'Insert the choice'},
    {key: 'tab', description: 'Mark or unmark'},
    {
      key: 'ctrl-o',
      actions: `execute(${stepCommand(note, 'open', '{f}')})`,
      description: 'Open, and come back',
      hint: isViewed('open', opening) ? 'open' : undefined,
    },
    ...(situation.isPicking ? [{key: 'ctrl-r', actions: reloadChain(note, rule), description: 'List again'}] : []),
    // In completion, ctrl-f and ctrl-b move within the query as they do on the command line.
    ...previewKeys.filter(({key}) => hasPreview && (situation.isPicking === true || key === 'ctrl-/')),
    paletteKey,
  ];
  return [
    ...actions.map(action => keyOf(action, rule, note)),
    ...usual.filter(({key}) => !actions.some(action => action.key === key)),
  ];
}

function previewLooks({finding, situation, finderArgs}: PickerStart): string[] {
  // The few rows of completion cannot be shared with a preview below them, so there it stays beside a narrower list.
  const usual = previewBeside(situation.isPicking ? 54 : 30);
  // The choice by width would overrule a place that the user has given.
  const isPlaced = [...(finding.rule.options ?? []), ...finderArgs].some(word => word.startsWith('--preview-window'));
  return isPlaced ? usual.filter(word => !word.startsWith('--preview-window')) : usual;
}

/** `own` are the options that set `pick` and `complete` apart. A rule's own come after them. */
export function recipeFor(opening: PickerStart, own: Pick<Recipe, 'looks' | 'options'>): Recipe {
  const {finding, note, situation} = opening;
  const {offer, rule} = finding;
  const hasPreview = !(situation.isPicking ?? offer.isPlain) || isViewed('preview', opening);
  return {
    looks: ['--tabstop=4', ...previewLooks(opening), ...(own.looks ?? [])],
    keys: keysOf(opening, hasPreview),
    options: [
      '--multi',
      `--with-shell=${SH} -c`,
      ...(hasPreview ? [`--preview=${stepCommand(note, 'preview', '{f}')}`] : []),
      `--query=${literalQuery(offer.query, offer.isQueryOfWords)}`,
      ...own.options,
      ...offer.options,
      ...(rule.options ?? []),
      // The file that hands the items to an action must keep apart those that hold a line break.
      ...(rule.action ? ['--print0'] : []),
    ],
  };
}
