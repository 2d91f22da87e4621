import {asBuffer} from '../../text/decode.js';
import type {Intake} from '../types.js';
import type {ItemStore} from './item-store.js';
import {readDescriptor} from './reader.js';
import {Transcoder} from './transcoder.js';

type IntakeListener = {
  /** The input has more items, or has ended. */
  readonly onChange: () => void;
  /** The input could not take more, and has been ended. */
  readonly onFailure: (error: unknown) => void;
};

/** Takes an input's bytes into its store. Once `shut`, it takes nothing more. */
export function createIntake(
  input: ItemStore,
  {looksForMark, mayBlock}: {readonly looksForMark: boolean; readonly mayBlock: boolean},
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

  const append = (bytes: Uint8Array) => input.append(asBuffer(bytes));
  const write = (bytes: Uint8Array) => update(() => append(transcoder.push(bytes)));

  const end = () =>
    update(() => {
      shut();
      append(transcoder.flush());
      input.end();
      return true;
    });

  const readFrom: Intake['readFrom'] = (descriptor, onEnd) => {
    const finish = (error?: Error) => {
      end();
      onEnd(error);
    };
    if (isOpen) stopReading = readDescriptor(descriptor, write, finish, mayBlock);
    // The very first bytes may have been too many.
    if (!isOpen) stopReading?.();
    return {stop: () => stopReading?.()};
  };

  return {write, end, readFrom, shut};
}
