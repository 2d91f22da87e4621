/** What is searched of an item. `index` is for the message. */
export function textOfItem<Item>(item: Item, index: number, text: ((item: Item) => string) | undefined): string {
  const found: unknown = text ? text(item) : item;
  if (typeof found === 'string') return found;
  throw new TypeError(`the text of item ${index} is not a string: give a text function that returns one`);
}
