import type {Source} from '../runtime/list/sources.js';
import type {Intake} from '../search/types.js';
import {textOfItem} from './item-text.js';
import type {Items} from './types.js';

/** The caller's items, which one finder after another can read, although an iterator can be read only once. */
export type Feed<Item> = {
  readonly valueAt: (item: number) => Item;
  readonly source: (text: TextOf<Item>, onError: (error: unknown) => void) => Source;
  /** Lets go of an iterator that has not ended. */
  readonly close: () => void;
};

type TextOf<Item> = ((item: Item) => string) | undefined;
type Reader<Item> = {
  readonly intake: Intake;
  readonly text: TextOf<Item>;
  readonly onError: (error: unknown) => void;
  sent: number;
};

/** An iterator that never waits would otherwise keep keys and frames waiting. */
const ITEMS_PER_TURN = 4096;

/** The texts of the values from `first` on, each ended by NUL, which therefore cannot stay in them. */
function recordsOf<Item>(values: readonly Item[], first: number, text: TextOf<Item>): Buffer {
  const texts = values.slice(first).map((item, index) => textOfItem(item, first + index, text));
  return Buffer.from(texts.map(found => `${found.replaceAll('\0', '\ufffd')}\0`).join(''));
}

const isAsync = <Item>(items: Items<Item>): items is AsyncIterable<Item> => Symbol.asyncIterator in Object(items);

export function createFeed<Item>(items: Items<Item>): Feed<Item> {
  const values: Item[] = [];
  const iterator = isAsync(items) ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  let status: 'unread' | 'reading' | 'ended' = 'unread';
  let reader: Reader<Item> | undefined;
  let flushing: NodeJS.Immediate | undefined;

  function flush() {
    flushing = undefined;
    if (reader === undefined) return;
    const {intake, text, onError, sent} = reader;
    try {
      reader.sent = values.length;
      intake.write(recordsOf(values, sent, text));
      if (status === 'ended') intake.end();
    } catch (error) {
      onError(error);
    }
  }

  async function pull() {
    while (status === 'reading') {
      const next = iterator.next();
      const step = 'then' in next ? await next : next;
      if (step.done === true) status = 'ended';
      else values.push(step.value);
      flushing ??= setImmediate(flush);
      if (values.length % ITEMS_PER_TURN === 0) await new Promise(setImmediate);
    }
  }

  return {
    valueAt: item => values[item] as Item,
    source: (text, onError) => open => {
      const own = {intake: open({read0: true}), text, onError, sent: 0};
      reader = own;
      flushing ??= setImmediate(flush);
      if (status === 'unread') {
        status = 'reading';
        pull().catch((error: unknown) => reader?.onError(error));
      }
      return () => {
        if (reader === own) reader = undefined;
      };
    },
    close() {
      if (status !== 'reading') return;
      status = 'ended';
      Promise.resolve(iterator.return?.()).catch(() => undefined);
    },
  };
}
