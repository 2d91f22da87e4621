import {isUtf8} from 'node:buffer';
import {createHash} from 'node:crypto';
import {setTimeout as delay} from 'node:timers/promises';
import {isDeepStrictEqual} from 'node:util';
import {TerminalRun} from '../support/terminal-run.js';
import type {Digest, RecordedCase, RecordedEnding, Step} from './cases.js';

export type Mismatch = {
  readonly place: string;
  readonly expected: object;
  readonly actual: object;
  readonly stderr: string;
};

type Expectation = {readonly expected: object; readonly observe: () => object};

/** A screen that only flickers past on the way to another is not the recorded one. */
const MUST_LAST = 40;
const LONGEST_LITERAL_OUTPUT = 1500;

function asRecorded(output: Buffer): string | Digest {
  if (output.length <= LONGEST_LITERAL_OUTPUT && isUtf8(output)) return output.toString();
  const lines = output.toString().split('\n');
  return {
    sha256: createHash('sha256').update(output).digest('hex').slice(0, 16),
    lines: lines.length - 1,
    head: lines.slice(0, 8).map(line => line.slice(0, 200)),
  };
}

async function act(run: TerminalRun, step: Step): Promise<void> {
  if (step.resize) run.resize(...step.resize);
  if (step.sh) await run.beside(step.sh);
  if (step.type) run.type(step.type);
  if (step.paste) run.paste(step.paste);
  if (step.mouse) {
    const [gesture = '', column, row] = step.mouse.split(/[ ,]/);
    run.mouse(gesture, Number(column), Number(row));
  }
  if (step.keys) await run.press(...step.keys.split(' '));
  if (step.wait) await delay(step.wait);
}

function expectationAfter(run: TerminalRun, {until, screen, styles, cursor}: Step): Expectation | undefined {
  if (until === undefined) return screen && {expected: {screen, styles, cursor}, observe: () => run.view()};
  const pattern = new RegExp(until, 'mu');
  const expected = {screen: String(pattern)};
  return {expected, observe: () => (pattern.test(run.screen().join('\n')) ? expected : {screen: run.screen()})};
}

function expectationAtEnd(run: TerminalRun, expected: RecordedEnding): Expectation {
  const observe = () => {
    const ending = run.endingSoFar();
    if (!ending) return {status: 'still running', screen: run.screen()};
    return {...ending, stdout: asRecorded(run.written('stdout')), stderr: ending.stderr !== ''};
  };
  return {expected, observe};
}

async function isMet(run: TerminalRun, {expected, observe}: Expectation): Promise<boolean> {
  let since = Infinity;
  const hasLasted = () => {
    since = isDeepStrictEqual(observe(), expected) ? Math.min(since, Date.now()) : Infinity;
    return Date.now() - since >= MUST_LAST;
  };
  return run.until('the recorded state', hasLasted).catch(() => false);
}

/** Gives the first place where our program departs from the recording, if there is one. */
export async function replayCase(recorded: RecordedCase, patience: number): Promise<Mismatch | undefined> {
  const run = new TerminalRun(recorded.run, {...recorded, patience});
  const check = async (place: string, expectation: Expectation | undefined): Promise<Mismatch | undefined> => {
    if (!expectation || (await isMet(run, expectation))) return undefined;
    const {expected, observe} = expectation;
    return {place, expected, actual: observe(), stderr: run.written('stderr').toString()};
  };
  try {
    for (const [index, step] of (recorded.steps ?? []).entries()) {
      await act(run, step);
      const mismatch = await check(`step ${index}`, expectationAfter(run, step));
      if (mismatch) return mismatch;
    }
    return await check('the end', recorded.end && expectationAtEnd(run, recorded.end));
  } finally {
    await run.close();
  }
}
