// Previews, actions and reloads are commands of the finder, and so run in processes of their own.
import type {Environment} from '../base/environment.js';
import {UserError} from '../base/user-error.js';
import type {RuleMatch} from './find-offer.js';
import {readOwnRules, rulesFor} from './load-rules.js';
import type {Group, RecordFormat} from './offer.js';
import type {Rule} from './rule.js';
import {situationOf, type CompletionContext, type CompletionRequest} from './situation.js';

/** All that such a process must be told. Rules are identified by their labels. */
export type PickerNote = RecordFormat & {
  readonly request: CompletionRequest;
  readonly group: Group;
  readonly sourceRule: string;
  readonly passedOver: readonly string[];
  /** What completion prints if the line stays as it is. */
  readonly unchanged?: string | undefined;
};

export type OpenPicker = {
  readonly note: PickerNote;
  readonly situation: CompletionContext;
  readonly rules: readonly Rule[];
  readonly sourceRule: Rule;
};

export function noteOf(
  {offer, rule, passedOver}: RuleMatch,
  situation: CompletionContext,
  unchanged?: string,
): PickerNote {
  const {dialect, line, ruleName, aliases = {}, isPicking} = situation;
  const {prefix, hasDetail, isRow, group} = offer;
  return {
    request: {dialect, line, ruleName, isPicking, aliases: Object.keys(aliases).length > 0 ? aliases : undefined},
    ...{prefix, hasDetail, isRow, group, unchanged},
    sourceRule: rule.label,
    passedOver: passedOver.map(({label}) => label),
  };
}

export function reopenPicker(note: PickerNote, env: Environment): OpenPicker {
  const rules = rulesFor(note.request, readOwnRules(env)).filter(({label}) => !note.passedOver.includes(label));
  const sourceRule = rules.find(({label}) => label === note.sourceRule);
  if (sourceRule === undefined) throw new UserError(`${note.sourceRule} has changed since the finder opened`);
  return {note, situation: situationOf(note.request, env), rules, sourceRule};
}
