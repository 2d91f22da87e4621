// Not `process.stdout`: it loses what a slow reader has not taken at exit, and makes a shared pipe non-blocking.
import {sleep} from '../base/sleep.js';
import {messageOf, UserError} from '../base/user-error.js';
import {writerFor} from '../platform/console.js';
import {exitProcess} from './exit.js';

const STANDARD_OUTPUT = 1;
/** The capacity of a pipe. */
const BATCH_BYTES = 64 * 1024;
/** What a shell reports for a death by SIGPIPE. */
const BROKEN_PIPE_STATUS = 141;

/** Joins small chunks, to save system calls. A batch is valid only until the next is asked for. */
function* batches(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  const batch = Buffer.allocUnsafe(BATCH_BYTES);
  let length = 0;
  for (const chunk of chunks) {
    if (length + chunk.length > BATCH_BYTES) {
      yield batch.subarray(0, length);
      length = 0;
    }
    if (chunk.length > BATCH_BYTES) {
      yield chunk;
    } else {
      batch.set(chunk, length);
      length += chunk.length;
    }
  }
  yield batch.subarray(0, length);
}

/** How many bytes were taken: none if another program made the pipe non-blocking, and it is full. */
function writeSome(bytes: Uint8Array, from: number): number {
  try {
    return writerFor(STANDARD_OUTPUT)(bytes, from);
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException;
    if (code === 'EAGAIN') return 0;
    if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') exitProcess(BROKEN_PIPE_STATUS);
    throw new UserError(`cannot write the output: ${messageOf(error).replace(/, write$/, '')}`);
  }
}

/** Writes every byte to standard output, however slow the reader. If the reader has gone, exits silently. */
export async function writeOutput(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const batch of batches(chunks)) {
    for (let written = 0; written < batch.length;) {
      const count = writeSome(batch, written);
      if (count === 0) await sleep(1);
      written += count;
    }
  }
}
