import {hidingNodeVariables} from '../../platform/launchers.js';
import {runtimeArguments} from '../../platform/runtime.js';
import type {PickerNote} from '../../rules/open-picker.js';
import type {Rule, RuleAction} from '../../rules/rule.js';
import {quote} from '../../text/quote.js';

export type RuleStep = 'preview' | 'open' | 'list' | 'print' | 'ask' | 'run';

/**
 * Passes the picker's state to `rule-step`. Completion inherits it, which keeps the user's line out of the commands.
 */
export const NOTE_VARIABLE = 'INKLING_COMPLETION';

/** JSON in whose strings nothing looks like a placeholder, or like the end of an action. */
const inertJson = (note: PickerNote) =>
  JSON.stringify(note).replace(/"(?:\\.|[^"\\])*"/g, text =>
    text.replace(/[{}()']/g, mark => `\\u00${mark.charCodeAt(0).toString(16)}`),
  );

/** The finder's command for a step. Records go in a file: they may be long, or hold a secret that `ps` would show. */
export function stepCommand(note: PickerNote, step: RuleStep, ...args: readonly string[]): string {
  const assignment = note.request.isPicking ? `${NOTE_VARIABLE}=${quote(inertJson(note))} ` : '';
  const program = [process.execPath, ...runtimeArguments, process.argv[1] ?? ''].map(path => quote(path)).join(' ');
  return `${hidingNodeVariables(process.env)}${assignment}exec ${program} rule-step ${[step, ...args].join(' ')}`;
}

/** Only the running shell can list these, and they cannot change while it waits for us. So they are not reloaded. */
const SHELL_SOURCES = ['shell', 'fish', 'commands', 'variables', 'history'];

export function reloadChain(note: PickerNote, {source}: Rule): string {
  const isFixed = !note.request.isPicking && typeof source === 'object' && SHELL_SOURCES.includes(source.builtIn);
  // The next key must not act on the old list, in which `stash@{1}` was another stash.
  return isFixed ? 'refresh-preview' : `reload-wait(${stepCommand(note, 'list')})`;
}

/** The finder's actions for a rule's action, once any question has been answered. */
export function actionChain(note: PickerNote, rule: Rule, action: RuleAction): string {
  const command = stepCommand(note, 'run', '{+f}', String(rule.action?.indexOf(action)));
  if (action.then === 'exit') return `become(${command})`;
  return `execute(${command})+${action.then === 'reload' ? reloadChain(note, rule) : 'refresh-preview'}`;
}
