import type {Intake} from '../search/types.js';
import {kindOf} from './checks.js';
import {Listing, type Naming} from './listing.js';
import type {Items} from './types.js';

/** Items that arrive over time. One engine after another can read them, although an iterator can be read only once. */
export type ItemFeed<Item> = {
  readonly listing: Listing<Item>;
  /** Writes all past and future items into `intake`. Returns a function that stops writing. */
  readonly pipeTo: (intake: Intake) => () => void;
  /** Lets go of an iterator that has not ended, and tells `load` so through its signal. */
  readonly close: () => void;
};

/** Reading pauses after this many items, or a synchronous iterator would block keys and frames. */
const ITEMS_PER_TURN = 4096;

const has = (value: unknown, member: PropertyKey) => value !== undefined && value !== null && member in Object(value);

export const isPromise = (value: unknown): value is PromiseLike<unknown> => has(value, 'then');
export const isIterable = (value: unknown): boolean => has(value, Symbol.iterator) || has(value, Symbol.asyncIterator);

function iteratorOf<Item>(items: Items<Item>): Iterator<Item> | AsyncIterator<Item> {
  if (!isIterable(items)) throw new TypeError(`expected an array or another iterable of items, not ${kindOf(items)}`);
  return has(items, Symbol.asyncIterator)
    ? (items as AsyncIterable<Item>)[Symbol.asyncIterator]()
    : (items as Iterable<Item>)[Symbol.iterator]();
}

/** `load` is called when the items are first wanted. After an error the feed ends with what it has. */
export function createFeed<Item>(
  load: (signal: AbortSignal) => Items<Item> | PromiseLike<Items<Item>>,
  naming: () => Naming<Item>,
  onError: (error: unknown) => void,
): ItemFeed<Item> {
  const listing = new Listing<Item>();
  const aborter = new AbortController();
  let iterator: ReturnType<typeof iteratorOf<Item>> | undefined;
  let status: 'unread' | 'reading' | 'ended' = 'unread';
  let reader: {readonly intake: Intake; sent: number} | undefined;
  let flushing: NodeJS.Immediate | undefined;

  const isAborted = () => aborter.signal.aborted;

  function flush() {
    flushing = undefined;
    if (reader === undefined || isAborted()) return;
    reader.intake.write(listing.records(reader.sent));
    reader.sent = listing.values.length;
    if (status === 'ended') reader.intake.end();
  }

  function closeIterator() {
    const open = iterator;
    iterator = undefined;
    (async () => open?.return?.())().catch(() => undefined);
  }

  async function pull() {
    const steps = (iterator = iteratorOf(await load(aborter.signal)));
    while (!isAborted()) {
      const next = steps.next();
      const step = 'then' in next ? await next : next;
      if (step.done === true) return void (iterator = undefined);
      listing.add(step.value, naming());
      flushing ??= setImmediate(flush);
      if (listing.values.length % ITEMS_PER_TURN === 0) await new Promise(setImmediate);
    }
  }

  async function read() {
    status = 'reading';
    await pull().catch((error: unknown) => isAborted() || onError(error));
    status = 'ended';
    closeIterator();
    flush();
  }

  return {
    listing,
    pipeTo(intake) {
      const own = (reader = {intake, sent: 0});
      if (status === 'unread') void read();
      else flush();
      return () => {
        if (reader === own) reader = undefined;
      };
    },
    close() {
      if (status !== 'reading') return;
      aborter.abort();
      closeIterator();
    },
  };
}
