// The private command `rule-step STEP [FILE [ACTION]]`, which the finder of `pick` and `complete` runs.
import {readFileSync} from 'node:fs';
import {KEYBOARD_SIGNALS} from '../../base/signals.js';
import {UserError} from '../../base/user-error.js';
import {splitRecords} from '../../rules/candidates.js';
import {extractChoices} from '../../rules/choices.js';
import {restorePicker, type Picker, type PickerState} from '../../rules/picker-state.js';
import {removeQuietly} from '../../system/temporary.js';
import {writeOutput} from '../../terminal/output.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {print, Status} from '../program.js';
import {STATE_VARIABLE} from './bindings.js';

async function printList({sourceRule, context}: Picker): Promise<number> {
  const {runSource} = await import('../../rules/find-rule.js');
  const {sourceLifetime} = await import('./source.js');
  const {signal} = sourceLifetime();
  let written = Promise.resolve();
  const list = await runSource(sourceRule, context, signal);
  await list?.feed(bytes => void (written = written.then(() => writeOutput([bytes]))), signal);
  await written;
  return list ? Status.ok : Status.error;
}

export async function run([step, file = '', number]: readonly string[]): Promise<number> {
  const {[STATE_VARIABLE]: state, ...inherited} = process.env;
  if (state === undefined) throw new UserError('rule-step is only for the finder that pick or complete opens');
  if (step === 'open' || step === 'run') {
    // Ctrl-c at an editor or a pager is meant for that, and the finder must not come back from under it.
    for (const signal of KEYBOARD_SIGNALS) process.on(signal, () => undefined);
    // git makes `less` quit if the text fits the screen, and the finder would then cover it at once.
    inherited.LESS = `${inherited.LESS ?? '-R'} -+F`;
  }
  const restore = () => restorePicker(JSON.parse(state) as PickerState, inherited);
  if (step === 'list') return printList(restore());

  const bytes = readFileSync(file);
  if (step === 'preview' || step === 'open') {
    const {previewOrOpen} = await import('../../rules/preview.js');
    return print(await previewOrOpen(step, bytes.subarray(0, -1), restore()));
  }
  // After `become` there is no finder left to remove it.
  removeQuietly(file);
  const records = splitRecords(bytes);
  if (step === 'print') {
    const {state, sourceRule} = restore();
    return print(bytesOfText(extractChoices(records, state, sourceRule).join('\n') + '\n'));
  }
  const {askAbout, runAction} = await import('./action.js');
  return step === 'ask'
    ? print(askAbout(records, Number(number), restore()))
    : runAction(records, Number(number), restore);
}
