// Previews, actions and reloads are commands of the finder, and so run in processes of their own. Each rebuilds the
// picker from a small state, which it gets as JSON.
import type {Environment} from '../base/environment.js';
import {UserError} from '../base/user-error.js';
import type {Group, RecordFormat} from './candidates.js';
import {contextOf, type CompletionContext, type CompletionRequest} from './context.js';
import type {RuleMatch} from './find-rule.js';
import {readOwnRules, rulesFor} from './load-rules.js';
import type {Rule} from './rule.js';

/** Rules are identified by their labels. */
export type PickerState = RecordFormat & {
  readonly request: CompletionRequest;
  readonly group: Group;
  readonly sourceRule: string;
  readonly passedOver: readonly string[];
  /** What completion prints if the line stays as it is. */
  readonly unchanged?: string | undefined;
};

export type Picker = {
  readonly state: PickerState;
  readonly context: CompletionContext;
  readonly rules: readonly Rule[];
  readonly sourceRule: Rule;
};

export function pickerStateOf(
  {list, rule, passedOver}: RuleMatch,
  context: CompletionContext,
  unchanged?: string,
): PickerState {
  const {dialect, line, ruleName, aliases = {}, isPicking} = context;
  const {prefix, hasDetail, isRow, group} = list;
  return {
    request: {dialect, line, ruleName, isPicking, aliases: Object.keys(aliases).length > 0 ? aliases : undefined},
    ...{prefix, hasDetail, isRow, group, unchanged},
    sourceRule: rule.label,
    passedOver: passedOver.map(({label}) => label),
  };
}

export function restorePicker(state: PickerState, env: Environment): Picker {
  const rules = rulesFor(state.request, readOwnRules(env)).filter(({label}) => !state.passedOver.includes(label));
  const sourceRule = rules.find(({label}) => label === state.sourceRule);
  if (sourceRule === undefined) throw new UserError(`${state.sourceRule} has changed since the finder opened`);
  return {state, context: contextOf(state.request, env), rules, sourceRule};
}
