import {readdirSync, readFileSync} from 'node:fs';
import {join, parse} from 'node:path';
import type {View} from '../support/emulator.js';
import {projectPath} from '../support/scratch.js';
import type {RunSettings} from '../support/terminal-run.js';

/** What to do, in this order, and then what the terminal must come to show. */
export type Step = Partial<View> & {
  readonly resize?: readonly [columns: number, rows: number];
  /** A command to run beside the program. */
  readonly sh?: string;
  readonly type?: string;
  readonly paste?: string;
  /** Such as `left-click 3,4`. */
  readonly mouse?: string;
  /** Key names, separated by spaces. */
  readonly keys?: string;
  /** Milliseconds to pause. */
  readonly wait?: number;
  /** In place of a whole view: a regular expression for the screen. */
  readonly until?: string;
};

/** Stands for output that is long, or is not UTF-8. */
export type Digest = {readonly sha256: string; readonly lines: number; readonly head: readonly string[]};

export type RecordedEnding = {
  readonly status: number;
  readonly stdout: string | Digest;
  /** Whether anything was written there; the wording is ours. */
  readonly stderr: boolean;
  readonly screen: readonly string[];
  readonly leftOn: readonly string[];
};

export type RecordedCase = Pick<RunSettings, 'size' | 'env' | 'files'> & {
  readonly name: string;
  /** A bash command, in which `fzf` is our program and `$DATA` is the folder of lists. */
  readonly run: string;
  readonly steps?: readonly Step[];
  readonly end?: RecordedEnding;
};

/** Every case, named `area/name` after its file. */
export function loadCases(): RecordedCase[] {
  const folder = projectPath('test/recorded/cases');
  return readdirSync(folder)
    .sort()
    .flatMap(file => {
      const cases = JSON.parse(readFileSync(join(folder, file), 'utf8')) as RecordedCase[];
      return cases.map(recorded => ({...recorded, name: `${parse(file).name}/${recorded.name}`}));
    });
}
