import type {JobResult} from '../../system/job.js';
import type {Prepared, Shell} from '../../system/shell/shell.js';
import {decodeLine} from '../../text/decode.js';

/** Far beyond any header or list of actions. It stops `transform(yes)` before it has filled the memory. */
const MOST_BYTES = 16 * 1024 * 1024;

export type Capture = {
  readonly done: Promise<JobResult & {readonly output: string}>;
  readonly kill: () => void;
};

/** Runs a command for what it prints. */
export function capture(shell: Shell, prepared: Prepared, {killable}: {readonly killable: boolean}): Capture {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const job = shell.start(prepared, {
    output: 'stream',
    killable,
    onData(bytes) {
      pieces.push(Buffer.from(bytes));
      size += bytes.length;
      if (size > MOST_BYTES) job.kill();
    },
  });
  return {done: job.done.then(outcome => ({...outcome, output: decodeLine(Buffer.concat(pieces))})), kill: job.kill};
}
