/** One member of an archive. A folder's name ends in a slash. */
export type ArchiveEntry = {readonly name: Uint8Array; readonly size: number};

/** Gives up to `length` bytes of an archive, from a position on. */
export type ReadAt = (position: number, length: number) => Promise<Buffer>;
