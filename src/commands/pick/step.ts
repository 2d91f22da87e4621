// The private command `rule-step STEP [FILE [ACTION]]`, which the finder of `pick` and `complete` runs.
import {readFileSync} from 'node:fs';
import {UserError} from '../../base/user-error.js';
import {extractChoices} from '../../rules/choices.js';
import {reopenPicker, type OpenPicker, type PickerNote} from '../../rules/open-picker.js';
import {removeQuietly} from '../../system/temporary.js';
import {writeOutput} from '../../terminal/output.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {print} from '../print.js';
import {Status} from '../status.js';
import {recordsIn} from './records.js';
import {NOTE_VARIABLE} from './step-command.js';

async function list({sourceRule, situation}: OpenPicker): Promise<number> {
  const {offerOf} = await import('../../rules/find-offer.js');
  const {sourceLifetime} = await import('./source.js');
  const {signal} = sourceLifetime();
  let written = Promise.resolve();
  const offer = await offerOf(sourceRule, situation, signal);
  await offer?.feed(bytes => void (written = written.then(() => writeOutput([bytes]))), signal);
  await written;
  return offer ? Status.ok : Status.error;
}

export async function run([step, file = '', number]: readonly string[]): Promise<number> {
  const {[NOTE_VARIABLE]: note, ...inherited} = process.env;
  if (note === undefined) throw new UserError('rule-step is only for the finder that pick or complete opens');
  if (step === 'open' || step === 'run') {
    // Ctrl-c at an editor or a pager is meant for that, and the finder must not come back from under it.
    for (const signal of ['SIGINT', 'SIGQUIT']) process.on(signal, () => undefined);
    // git makes `less` quit if the text fits the screen, and the finder would then cover it at once.
    inherited.LESS = `${inherited.LESS ?? '-R'} -+F`;
  }
  const reopen = () => reopenPicker(JSON.parse(note) as PickerNote, inherited);
  if (step === 'list') return list(reopen());

  const bytes = readFileSync(file);
  if (step === 'preview' || step === 'open') {
    const {viewCandidate} = await import('../../rules/view-candidate.js');
    return print(await viewCandidate(step, bytes.subarray(0, -1), reopen()));
  }
  // After `become` there is no finder left to remove it.
  removeQuietly(file);
  const records = recordsIn(bytes);
  if (step === 'print') {
    const {note, sourceRule} = reopen();
    return print(bytesOfText(extractChoices(records, note, sourceRule).join('\n') + '\n'));
  }
  const {askAbout, runAction} = await import('./action.js');
  return step === 'ask'
    ? print(askAbout(records, Number(number), reopen()))
    : runAction(records, Number(number), reopen);
}
