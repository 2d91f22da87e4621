import {spawnSync} from 'node:child_process';
import {onTestFinished} from 'vitest';
import {createScratch, type Scratch, type ScratchSettings} from './scratch.js';
import {TerminalRun, type RunSettings} from './terminal-run.js';

/** A scratch folder that is removed when the running test ends. */
export function scratchForTest(settings?: ScratchSettings): Scratch {
  const scratch = createScratch(settings);
  onTestFinished(() => scratch.remove());
  return scratch;
}

/** Starts a bash command on a terminal. Whatever it started is ended with the running test. */
export function runInTerminal(command: string, settings?: RunSettings): TerminalRun {
  const run = new TerminalRun(command, settings);
  onTestFinished(() => run.close());
  return run;
}

type Outcome = {readonly status: number | null; readonly stdout: string; readonly stderr: string};

/** Runs a bash command to its end, with no controlling terminal. */
export function runWithoutTerminal(command: string, settings?: ScratchSettings): Outcome {
  const {cwd, env} = scratchForTest(settings);
  // spawnSync honours `detached`, which is what parts the command from our own terminal, but its type omits it.
  const options = {cwd, env, encoding: 'utf8', detached: true, timeout: 25_000, maxBuffer: Infinity} as const;
  const {status, stdout, stderr} = spawnSync('bash', ['-c', command], options);
  return {status, stdout, stderr};
}
