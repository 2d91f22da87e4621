import {fstatSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import {asError, UserError} from '../base/user-error.js';
import {readDescriptor} from '../search/store/reader.js';
import {Transcoder} from '../search/store/transcoder.js';
import type {Intake} from '../search/types.js';
import {LINE_FEED} from '../text/lines.js';

const MEBIBYTE = 1024 * 1024;
const MOST_BYTES = 256 * MEBIBYTE;

/** `option` is the one that needs the whole input, and is named in messages. */
type InputSettings = {readonly option: string; readonly looksForMark: boolean};

const OF_TABLE: InputSettings = {option: '--table', looksForMark: true};

const tooLarge = (option: string) => new UserError(`${option}: the input is larger than ${MOST_BYTES / MEBIBYTE} MiB`);

/**
 * A whole input in one buffer. UTF-16 becomes UTF-8; all else keeps its bytes, so that a record is printed as it came.
 */
export class TableInput {
  readonly #option: string;
  readonly #transcoder: Transcoder;
  #buffer = Buffer.allocUnsafeSlow(MEBIBYTE);
  #size = 0;

  constructor({option, looksForMark}: InputSettings = OF_TABLE) {
    this.#option = option;
    this.#transcoder = new Transcoder(looksForMark);
  }

  write(bytes: Uint8Array): void {
    this.#append(this.#transcoder.push(bytes));
  }

  /** The bytes, with a line feed added. */
  end(): Buffer {
    this.#append(this.#transcoder.flush());
    this.#buffer[this.#size] = LINE_FEED;
    return this.#buffer.subarray(0, this.#size + 1);
  }

  #append(bytes: Uint8Array): void {
    const size = this.#size + bytes.length;
    if (size > MOST_BYTES) throw tooLarge(this.#option);
    if (size >= this.#buffer.length) this.#grow(size);
    this.#buffer.set(bytes, this.#size);
    this.#size = size;
  }

  /**
   * Pages that are never written cost no memory, so a large input gets all its room at once and is not copied again.
   */
  #grow(size: number): void {
    const allocate = (room: number) => attempt(() => Buffer.allocUnsafeSlow(room));
    const buffer = allocate(MOST_BYTES + 1) ?? allocate(2 * size);
    if (buffer === undefined) throw new UserError(`${this.#option}: out of memory`);
    this.#buffer.copy(buffer, 0, 0, this.#size);
    this.#buffer = buffer;
  }
}

/** Gathers a whole input, since a table's columns and their widths are known only at its end. */
export function gatheringIntake(
  onWhole: (input: Buffer) => void,
  onError: (error: Error) => void,
  settings = OF_TABLE,
): Intake {
  let input: TableInput | undefined = new TableInput(settings);

  function withInput(work: (open: TableInput) => void) {
    try {
      if (input !== undefined) work(input);
    } catch (error) {
      input = undefined;
      onError(asError(error));
    }
  }

  const write = (bytes: Uint8Array) => withInput(open => open.write(bytes));

  const end = () =>
    withInput(open => {
      input = undefined;
      onWhole(open.end());
    });

  function readFrom(descriptor: number, onEnd: (error?: Error) => void) {
    withInput(() => {
      // UTF-16 may shrink to half.
      if (fstatSync(descriptor).size > 2 * MOST_BYTES) throw tooLarge(settings.option);
    });
    if (input === undefined) return {stop: () => undefined};
    const stop = readDescriptor(descriptor, write, error => {
      onEnd(error);
      end();
    });
    return {stop};
  }

  return {write, end, readFrom};
}
