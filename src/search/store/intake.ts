import type {Intake} from '../types.js';
import type {Input} from './input.js';
import {readDescriptor} from './reader.js';
import {Transcoder} from './transcoder.js';

const STAGING_BYTES = 64 * 1024;

export type IntakeListener = {
  /** The input has more items, or has ended. */
  readonly onChange: () => void;
  /** The input could not take more, and has been ended. */
  readonly onFailure: (error: unknown) => void;
};

/** The way into an input. Once `shut`, it takes nothing more. */
export function createIntake(
  input: Input,
  looksForMark: boolean,
  listener: IntakeListener,
): Intake & {shut: () => void} {
  const transcoder = new Transcoder(looksForMark);
  let isOpen = true;
  let stopReading: (() => void) | undefined;

  function shut() {
    isOpen = false;
    stopReading?.();
  }

  /** `change` tells whether there is anything new to see. */
  function update(change: () => boolean) {
    if (!isOpen) return;
    try {
      if (!change()) return;
    } catch (error) {
      shut();
      input.cutOff();
      listener.onFailure(error);
    }
    listener.onChange();
  }

  function append(bytes: Uint8Array): boolean {
    let hasGrown = false;
    for (let done = 0; done < bytes.length;) {
      const space = input.space();
      const piece = bytes.subarray(done, done + space.length);
      space.set(piece);
      hasGrown = input.commit(piece.length) || hasGrown;
      done += piece.length;
    }
    return hasGrown;
  }

  const write = (bytes: Uint8Array) => update(() => append(transcoder.push(bytes)));

  const end = () =>
    update(() => {
      shut();
      append(transcoder.flush());
      input.end();
      return true;
    });

  const readFrom: Intake['readFrom'] = (descriptor, onEnd) => {
    // Only bytes that need no transcoding can be read straight into the store.
    const staging = Buffer.allocUnsafe(STAGING_BYTES);
    const space = () => (isOpen && transcoder.isIdle ? input.space() : staging);
    const commit = (size: number) =>
      transcoder.isIdle ? update(() => input.commit(size)) : write(staging.subarray(0, size));
    const finish = (error?: Error) => {
      end();
      onEnd(error);
    };
    if (isOpen) stopReading = readDescriptor(descriptor, {space, commit}, finish);
    return {stop: () => stopReading?.()};
  };

  return {write, end, readFrom, shut};
}
