// The commands and action chains through which a picker's finder calls back to `rule-step`.
import {hidingNodeVariables} from '../../platform/launchers.js';
import {runtimeArguments} from '../../platform/runtime.js';
import type {PickerState} from '../../rules/picker-state.js';
import type {Rule, RuleAction} from '../../rules/rule.js';
import {quote} from '../../text/quote.js';

type RuleStep = 'preview' | 'open' | 'list' | 'print' | 'ask' | 'run';

/**
 * Passes the picker's state to `rule-step`. Completion inherits it, which keeps the user's line out of the commands.
 */
export const STATE_VARIABLE = 'INKLING_COMPLETION';

/** JSON in whose strings nothing looks like a placeholder, or like the end of an action. */
const inertJson = (state: PickerState) =>
  JSON.stringify(state).replace(/"(?:\\.|[^"\\])*"/g, text =>
    text.replace(/[{}()']/g, mark => `\\u00${mark.charCodeAt(0).toString(16)}`),
  );

/** The finder's command for a step. Records go in a file: they may be long, or hold a secret that `ps` would show. */
export function stepCommand(state: PickerState, step: RuleStep, ...args: readonly string[]): string {
  const assignment = state.request.isPicking ? `${STATE_VARIABLE}=${quote(inertJson(state))} ` : '';
  const program = [process.execPath, ...runtimeArguments, process.argv[1] ?? ''].map(path => quote(path)).join(' ');
  return `${hidingNodeVariables(process.env)}${assignment}exec ${program} rule-step ${[step, ...args].join(' ')}`;
}

/** Only the running shell can list these, and they cannot change while it waits for us. So they are not reloaded. */
const SHELL_SOURCES = ['shell', 'fish', 'commands', 'variables', 'history'];

export function reloadChain(state: PickerState, {source}: Rule): string {
  const isFixed = !state.request.isPicking && typeof source === 'object' && SHELL_SOURCES.includes(source.builtIn);
  // The next key must not act on the old list, in which `stash@{1}` was another stash.
  return isFixed ? 'refresh-preview' : `reload-wait(${stepCommand(state, 'list')})`;
}

/** The finder's actions for a rule's action, once any question has been answered. */
export function actionChain(state: PickerState, rule: Rule, action: RuleAction): string {
  const command = stepCommand(state, 'run', '{+f}', String(rule.action?.indexOf(action)));
  if (action.then === 'exit') return `become(${command})`;
  return `execute(${command})+${action.then === 'reload' ? reloadChain(state, rule) : 'refresh-preview'}`;
}
