/** For work whose failure is no fault: gives undefined in place of an exception. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
