/** A fault in what the user gave us. It is reported as one line with status 2, never as a stack trace. */
export class Mistake extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Says where a mistake was made, by putting `place` in front of its message. */
export function withContext<Value>(place: string | undefined, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake && place !== undefined ? new Mistake(`${place}: ${error.message}`) : error;
  }
}
