/** The items in one page. A change copies only the pages that it touches. */
const PAGE_SIZE = 16_384;

type Contents = {
  /** For each item, when it was selected, as a serial number from 1. It is 0 for an item that is not selected. */
  readonly pages: ReadonlyMap<number, Uint32Array>;
  readonly size: number;
  readonly lastSerial: number;
};

/** What is kept of a marked item after its list has gone. */
export type AbsentItem = {
  readonly key: unknown;
  readonly value: unknown;
  readonly text: string;
  readonly record: Uint8Array;
};

const pageOf = (item: number) => Math.floor(item / PAGE_SIZE);
/** The low bits are right for any whole number, even a negative one or one beyond 32 bits. */
const slotOf = (item: number) => item & (PAGE_SIZE - 1);

/**
 * An immutable set of item numbers, in the order in which they were selected. A `Set` would be copied whole for each
 * toggle, and holds at most 2²⁴ members. An update with no effect returns the same object, so the `multi` event and the
 * preview can compare selections by identity.
 */
export class Selection implements Iterable<number> {
  static readonly empty = new Selection({pages: new Map(), size: 0, lastSerial: 0});

  readonly size: number;
  readonly #contents: Contents;
  #inOrder: Float64Array | undefined;

  constructor(contents: Contents) {
    this.#contents = contents;
    this.size = contents.size;
  }

  has(item: number): boolean {
    return (this.#contents.pages.get(pageOf(item))?.[slotOf(item)] ?? 0) > 0;
  }

  /** Starts a changed copy, which takes one item at a time. */
  draft(): SelectionDraft {
    return new SelectionDraft(this, this.#contents);
  }

  /** Adds as many of the items, in order, as the limit allows. */
  with(items: Iterable<number>, limit = Infinity): Selection {
    const draft = this.draft();
    for (const item of items) if (draft.size < limit) draft.add(item);
    return draft.finish();
  }

  without(items: Iterable<number>): Selection {
    const draft = this.draft();
    for (const item of items) draft.delete(item);
    return draft.finish();
  }

  filter(stays: (item: number) => boolean): Selection {
    const kept = this.inOrder().filter(stays);
    return kept.length === this.size ? this : Selection.empty.with(kept);
  }

  /** The items in the order of selecting. The array is shared, and not to be changed. */
  inOrder(): Float64Array {
    return (this.#inOrder ??= this.#order());
  }

  [Symbol.iterator](): Iterator<number> {
    return this.inOrder().values();
  }

  /** Each item goes to the place of its serial number, and then the gaps of the deselected ones are closed. */
  #order(): Float64Array {
    const {pages, lastSerial} = this.#contents;
    const order = new Float64Array(lastSerial + 1).fill(NaN);
    for (const [number, page] of pages) {
      for (let slot = 0; slot < PAGE_SIZE; slot++) order[page[slot] ?? 0] = number * PAGE_SIZE + slot;
    }
    let count = 0;
    for (let serial = 1; serial < order.length; serial++) {
      const item = order[serial] ?? NaN;
      if (!Number.isNaN(item)) order[count++] = item;
    }
    return order.subarray(0, count);
  }
}

/** A selection that is being changed. It copies each of the original's pages when it first comes to it. */
export class SelectionDraft {
  size: number;
  readonly #original: Selection;
  readonly #pages: Map<number, Uint32Array>;
  /** The pages that have been copied. Ranked matches jump from page to page, and an array is quicker than the map. */
  readonly #copies: (Uint32Array | undefined)[] = [];
  #lastSerial: number;
  #isChanged = false;

  constructor(original: Selection, {pages, size, lastSerial}: Contents) {
    this.#original = original;
    this.#pages = new Map(pages);
    this.size = size;
    this.#lastSerial = lastSerial;
  }

  add(item: number): void {
    const page = this.#pageFor(item);
    if (page[slotOf(item)] !== 0) return;
    page[slotOf(item)] = ++this.#lastSerial;
    this.size++;
    this.#isChanged = true;
  }

  delete(item: number): void {
    const page = this.#pageFor(item);
    if (page[slotOf(item)] === 0) return;
    page[slotOf(item)] = 0;
    this.size--;
    this.#isChanged = true;
  }

  finish(): Selection {
    if (!this.#isChanged) return this.#original;
    if (this.size === 0) return Selection.empty;
    return new Selection({pages: this.#pages, size: this.size, lastSerial: this.#lastSerial});
  }

  #pageFor(item: number): Uint32Array {
    return this.#copies[pageOf(item)] ?? this.#copy(pageOf(item));
  }

  #copy(number: number): Uint32Array {
    const page = this.#pages.get(number)?.slice() ?? new Uint32Array(PAGE_SIZE);
    this.#pages.set(number, page);
    return (this.#copies[number] = page);
  }
}
