/** One member of an archive. A folder's name ends in a slash. */
export type Entry = {readonly name: Uint8Array; readonly size: number};
