/** From `start` up to, but without, `end`, as string indexes. */
export type Range = {readonly start: number; readonly end: number};
