import {Mistake} from '../base/mistake.js';
import {readDescriptor} from '../search/store/reader.js';
import type {Intake} from '../search/types.js';

/** A table's cells are ordinary strings, and V8's heap holds no more of them than this gives. */
const MAX_MEBIBYTES = 128;

/** Gathers a whole input, since a table's format and widths are known only at its end. */
export function gatheringIntake(onWhole: (input: Uint8Array) => void, onError: (error: Error) => void): Intake {
  const pieces: Uint8Array[] = [];
  let size = 0;
  let isOver = false;

  function write(bytes: Uint8Array) {
    if (isOver) return;
    size += bytes.length;
    isOver = size > MAX_MEBIBYTES * 1024 * 1024;
    if (isOver) onError(new Mistake(`--table: the input is larger than ${MAX_MEBIBYTES} MiB`));
    else pieces.push(Buffer.from(bytes));
  }

  function end() {
    if (isOver) return;
    isOver = true;
    onWhole(Buffer.concat(pieces.splice(0)));
  }

  function readFrom(descriptor: number, onEnd: (error?: Error) => void) {
    const stop = readDescriptor(descriptor, write, error => {
      onEnd(error);
      end();
    });
    return {stop};
  }

  return {write, end, readFrom};
}
