/** The items in one page. A change copies only the pages that it touches. */
const PAGE_SIZE = 16_384;

type Pages = ReadonlyMap<number, Uint32Array>;

const pageOf = (item: number) => Math.floor(item / PAGE_SIZE);
/** The low bits are right for any whole number, even a negative one or one beyond 32 bits. */
const slotOf = (item: number) => item & (PAGE_SIZE - 1);

/** Writes to a copy of the pages, and copies each of them on its first write. */
class Draft {
  readonly pages: Map<number, Uint32Array>;
  /** The pages that have been copied. Ranked matches jump from page to page, and an array is quicker than the map. */
  readonly #copies: (Uint32Array | undefined)[] = [];

  constructor(original: Pages) {
    this.pages = new Map(original);
  }

  pageFor(item: number): Uint32Array {
    const number = pageOf(item);
    return this.#copies[number] ?? this.#copy(number);
  }

  #copy(number: number): Uint32Array {
    const page = this.pages.get(number)?.slice() ?? new Uint32Array(PAGE_SIZE);
    this.pages.set(number, page);
    return (this.#copies[number] = page);
  }
}

/**
 * An immutable set of item numbers, in the order in which they were selected. A `Set` would be copied whole for each
 * toggle, and holds at most 2²⁴ members. An update with no effect returns the same object, so the `multi` event and the
 * preview can compare selections by identity.
 */
export class Selection implements Iterable<number> {
  static readonly empty = new Selection(new Map(), 0, 0);

  readonly size: number;
  /** For each item, when it was selected, as a serial number from 1. It is 0 for an item that is not selected. */
  readonly #pages: Pages;
  readonly #lastSerial: number;
  #inOrder: Float64Array | undefined;

  private constructor(pages: Pages, size: number, lastSerial: number) {
    this.#pages = pages;
    this.size = size;
    this.#lastSerial = lastSerial;
  }

  has(item: number): boolean {
    return (this.#pages.get(pageOf(item))?.[slotOf(item)] ?? 0) > 0;
  }

  /** Adds as many of the items, in order, as the limit allows. */
  with(items: ArrayLike<number>, limit = Infinity): Selection {
    const draft = new Draft(this.#pages);
    let added = 0;
    // Not an iterator, which makes garbage of each of a million numbers while the keys wait.
    for (let at = 0; at < items.length && this.size + added < limit; at++) {
      const item = items[at] ?? 0;
      const page = draft.pageFor(item);
      if (page[slotOf(item)] === 0) page[slotOf(item)] = this.#lastSerial + ++added;
    }
    return added === 0 ? this : new Selection(draft.pages, this.size + added, this.#lastSerial + added);
  }

  without(items: ArrayLike<number>): Selection {
    const draft = new Draft(this.#pages);
    let size = this.size;
    for (let at = 0; at < items.length && size > 0; at++) {
      const item = items[at] ?? 0;
      const page = draft.pageFor(item);
      if (page[slotOf(item)] === 0) continue;
      page[slotOf(item)] = 0;
      size--;
    }
    if (size === this.size) return this;
    return size === 0 ? Selection.empty : new Selection(draft.pages, size, this.#lastSerial);
  }

  /** Those of the items that are not selected. */
  missingOf(items: Float64Array): Float64Array {
    if (this.size === 0) return items;
    const missing = new Float64Array(items.length);
    let count = 0;
    for (let at = 0; at < items.length; at++) if (!this.has(items[at] ?? 0)) missing[count++] = items[at] ?? 0;
    return missing.subarray(0, count);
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
    const order = new Float64Array(this.#lastSerial + 1).fill(NaN);
    for (const [number, page] of this.#pages) {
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
