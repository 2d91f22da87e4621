/** Several screenfuls of texts. */
const GENERATION_SIZE = 2000;

/**
 * Memoises a function of a text in bounded memory. What was not asked for during a whole generation is dropped, so
 * the texts on screen stay however many pass by.
 */
export function remember<T extends object | string>(compute: (text: string) => T): (text: string) => T {
  let recent = new Map<string, T>();
  let older = new Map<string, T>();
  return text => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    const value = older.get(text) ?? compute(text);
    if (recent.size >= GENERATION_SIZE) [older, recent] = [recent, new Map<string, T>()];
    recent.set(text, value);
    return value;
  };
}
