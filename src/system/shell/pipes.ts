import {closeSync, constants, openSync} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import type {Environment} from '../../base/environment.js';
import {loadNow} from '../../base/load-now.js';
import {descriptorLimit} from '../../platform/limits.js';
import {needsRealPipes} from '../../platform/pipes.js';
import {findTool} from '../../platform/programs.js';
import {removeQuietly, temporaryPath} from '../temporary.js';

/** The descriptors of its two ends. */
type Pipe = {readonly reader: number; readonly writer: number};

export type PipeSupply = {
  /** The caller closes both ends. Undefined if no real pipe is needed or can be made; Node's own kind is then used. */
  readonly take: () => Pipe | undefined;
  readonly close: () => void;
};

/** A run of `mkfifo` holds up the keys for about 5 ms, longer than a cursor move takes. So one serves many commands. */
const BATCH_SIZE = 16;
/** Under a lower `ulimit -n`, spare pipes would take the descriptors that starting a command needs. */
const AMPLE_DESCRIPTORS = 256;

function openBothEnds(path: string): Pipe {
  // Opening either end waits for the other, unless the reader comes first and asks not to.
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    return {reader, writer: openSync(path, constants.O_WRONLY)};
  } catch (error) {
    closeSync(reader);
    throw error;
  }
}

function makePipes(env: Environment): Pipe[] {
  const mkfifo = findTool('mkfifo', env);
  if (mkfifo === undefined) return [];
  const paths = Array.from({length: descriptorLimit() < AMPLE_DESCRIPTORS ? 1 : BATCH_SIZE}, () => temporaryPath(env));
  try {
    loadNow('node:child_process').execFileSync(mkfifo, ['-m', '600', '--', ...paths], {stdio: 'ignore', env: {}});
    return paths.flatMap(path => attempt(() => openBothEnds(path)) ?? []);
  } catch {
    return [];
  } finally {
    // An open pipe needs no name, and without one nothing is left however we end.
    paths.forEach(removeQuietly);
  }
}

/** Real pipes for the output of commands, where Node's own will not do. */
export function createPipeSupply(env: Environment): PipeSupply {
  let spare: Pipe[] = [];
  let canMakeMore = needsRealPipes;
  return {
    take() {
      if (spare.length === 0 && canMakeMore) {
        spare = makePipes(env);
        canMakeMore = spare.length > 0;
      }
      return spare.pop();
    },
    close() {
      for (const {reader, writer} of spare.splice(0)) {
        closeSync(reader);
        closeSync(writer);
      }
    },
  };
}
