import {toBytes, toByteString} from '../../text/byte-string.js';

/** The records in what the finder has written under `--print0`. */
export const recordsIn = (bytes: Uint8Array): Uint8Array[] => toByteString(bytes).split('\0').slice(0, -1).map(toBytes);
