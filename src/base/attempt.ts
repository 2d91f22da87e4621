/** For work that may fail harmlessly: gives undefined rather than throwing. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
