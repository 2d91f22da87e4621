/** A fault in what the user gave us. It is reported as one line with status 2, never as a stack trace. */
export class Mistake extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
