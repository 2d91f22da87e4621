/** Puts off building a constant until it is first needed, so that start-up does not pay for it. */
export function lazy<T>(build: () => T): () => T {
  let built: {readonly value: T} | undefined;
  return () => (built ??= {value: build()}).value;
}
