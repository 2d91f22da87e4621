/** Items other than strings need `text`, although the exported option types leave it optional. */
export type WithText<Item> = {readonly text: (item: Item) => string};

/** Accepts a value that is declared with an options type, also in generic code, but not a literal that lacks `text`. */
export type Declared<Options> = Options &
  ('text' extends keyof Options ? (undefined extends Options['text'] ? unknown : never) : never);

/** What a value is, for a message. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** What is searched of an item. `index` is for the message. */
export function textOfItem<Item>(item: Item, index: number, text: ((item: Item) => string) | undefined): string {
  const found: unknown = text ? text(item) : item;
  if (typeof found === 'string') return found;
  const advice = text ? 'the text function must return one' : 'give a text function that returns one';
  throw new TypeError(`the text of item ${index} is not a string but ${kindOf(found)}: ${advice}`);
}
