import {messageOf, spellOutControls, UserError} from '../../base/user-error.js';
import {callOf, runOnTerminal} from '../../rules/actions.js';
import {readRecord} from '../../rules/candidates.js';
import {extractChoices} from '../../rules/choices.js';
import type {Picker} from '../../rules/picker-state.js';
import type {RuleAction} from '../../rules/rule.js';
import {environmentFor} from '../../rules/run.js';
import {openTty} from '../../terminal/tty.js';
import {print, Status} from '../program.js';
import {actionChain} from './bindings.js';

const MOST_NAMES = 5;
const LONGEST_CANDIDATE = 60;
/** After ctrl-c, or after leaving a pager early, the user knows why the command ended. */
const INTERRUPTED = [130, 141];

function actionOf(number: number, {sourceRule}: Picker): RuleAction {
  const action = sourceRule.action?.[number];
  if (action === undefined) throw new UserError(`${sourceRule.label} has changed since the finder opened`);
  return action;
}

/** One item is named by its whole line, since a number alone, as of a process, says little. */
function namesOf(records: readonly Uint8Array[], {state, sourceRule}: Picker): string {
  const values = extractChoices(records, state, sourceRule);
  const [only] = records.length === 1 ? records : [];
  const line =
    only &&
    readRecord(only, state)
      .candidate.trim()
      .replace(/\s{2,}|\t/g, ' ');
  const start = line && (line.length > LONGEST_CANDIDATE ? `${line.slice(0, LONGEST_CANDIDATE)}…` : line);
  if (start?.includes(values[0] ?? '')) return start;
  const more = values.length - MOST_NAMES;
  return values.slice(0, MOST_NAMES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/**
 * Gives `confirm` followed by the action's chain. Both come from this output, so nothing runs if this process fails.
 */
export function askAbout(records: readonly Uint8Array[], number: number, picker: Picker): string {
  const action = actionOf(number, picker);
  const question = spellOutControls(`${action.description} ${namesOf(records, picker)}?`);
  // Only before a plus or a comma would a tilde end the argument.
  return `confirm~${question.replace(/~(?=[+,])/g, '~ ')}~+${actionChain(picker.state, picker.sourceRule, action)}`;
}

/** Waits for a key, since the finder would otherwise cover the command's error output at once. */
async function showFailure(message: string): Promise<void> {
  const tty = openTty(undefined);
  await new Promise<void>(resolve => {
    const keyboard = tty.openKeyboard(end, end);
    function end() {
      keyboard.close();
      resolve();
    }
    tty.write(`\r\n\x1b[31m${spellOutControls(message)}\x1b[39m \x1b[2mPress any key.\x1b[22m`);
  });
  tty.write('\r\n');
  tty.close();
}

function perform(action: RuleAction, records: readonly Uint8Array[], {state, context, sourceRule}: Picker) {
  const values = extractChoices(records, state, sourceRule);
  // Empty lines give no values, and many commands would act on everything if they got no arguments.
  if (values.length === 0) return Promise.resolve(Status.ok);
  const env = environmentFor(context, {query: context.env.FZF_QUERY ?? '', group: state.group});
  return runOnTerminal(callOf(action, values, env), env);
}

export async function runAction(records: readonly Uint8Array[], number: number, restore: () => Picker) {
  let action: RuleAction | undefined;
  try {
    const picker = restore();
    action = actionOf(number, picker);
    const status = await perform(action, records, picker);
    if (action.then === 'exit') return status === Status.ok ? await print(picker.state.unchanged ?? '') : status;
    if (status !== Status.ok && !INTERRUPTED.includes(status)) {
      await showFailure(`${action.description} failed with status ${status}.`);
    }
    return status;
  } catch (error) {
    if (action?.then === 'exit') throw error;
    await showFailure(`${messageOf(error)}.`);
    return Status.error;
  }
}
