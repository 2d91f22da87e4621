import {fromByteString, toByteString, type ByteString} from '../text/byte-string.js';
import {CLOSE_OBJECT, COLON, COMMA, END, JsonScanner, OPEN_ARRAY, OPEN_OBJECT} from './json-scanner.js';
import {malformed, QUOTE} from './lines.js';
import {Trait, type TableRow} from './row.js';
import type {TableDialect} from './table.js';

const LOWER_N = 0x6e;

/** The same tokens on one line. A string is matched piece by piece, since one long match would overflow V8's stack. */
function withoutSpace(json: ByteString): ByteString {
  let isInString = false;
  return json.replace(/\\.|"|[ \t\r\n]+/g, piece => {
    if (piece === '"') isInString = !isInString;
    return isInString || piece === '"' ? piece : '';
  });
}

/** The text of a string, or else the value as JSON. */
export const jsonCell = (json: ByteString): ByteString =>
  json.startsWith('"') ? toByteString(JSON.parse(fromByteString(json)) as string) : withoutSpace(json);

/** Where a key was last seen, and its column. */
type SeenKey = {readonly start: number; readonly length: number; readonly column: number};

/** Objects as rows. Each key is a column, and `keys` has them in the order of first appearance. */
export function jsonDialect(input: Buffer): TableDialect & {readonly keys: () => ByteString[]} {
  const scanner = new JsonScanner(input);
  const columns = new Map<ByteString, number>();
  /** By the member's place in its object. Most objects repeat the keys of the one before, which halves the reading. */
  const seenKeys: SeenKey[] = [];

  function isRepeated({start, length}: SeenKey, at: number): boolean {
    for (let place = 0; place < length; place++) if (input[start + place] !== input[at + place]) return false;
    return true;
  }

  /** Moves past a key, and gives its column. */
  function readKey(member: number): number | undefined {
    scanner.peek();
    const start = scanner.at;
    const seen = seenKeys[member];
    if (seen !== undefined && isRepeated(seen, start)) {
      scanner.at += seen.length;
      return seen.column;
    }
    if (!scanner.skipString()) return undefined;
    const json = input.toString('latin1', start, scanner.at);
    const key = scanner.traits & Trait.escaped ? jsonCell(json) : json.slice(1, -1);
    const column = columns.get(key) ?? columns.size;
    columns.set(key, column);
    seenKeys[member] = {start, length: scanner.at - start, column};
    return column;
  }

  function readValue(column: number, row: TableRow): boolean {
    const first = scanner.peek();
    const start = scanner.at;
    if (!scanner.skipValue()) return false;
    const {at: end, traits} = scanner;
    if (first === QUOTE && !(traits & Trait.escaped)) row.set(column, start + 1, end - 1, traits);
    else if (first === QUOTE || first === OPEN_OBJECT || first === OPEN_ARRAY) {
      row.set(column, start, end, Trait.escaped);
    } else row.set(column, start, first === LOWER_N ? start : end, Trait.none);
    return true;
  }

  function readMembers(row: TableRow): boolean {
    if (scanner.take(CLOSE_OBJECT)) return true;
    let member = 0;
    do {
      const column = readKey(member++);
      if (column === undefined || !scanner.take(COLON) || !readValue(column, row)) return false;
    } while (scanner.take(COMMA));
    return scanner.take(CLOSE_OBJECT);
  }

  function read(start: number, row: TableRow): void {
    row.reset(start);
    scanner.at = start + 1;
    if (!readMembers(row)) {
      const reason = scanner.peek() === END ? 'the JSON object is never closed' : 'the object is not valid JSON';
      throw malformed(input, start, reason);
    }
    row.end = scanner.at;
  }

  return {
    input,
    separator: '\t',
    read,
    record: ({start, end}) => withoutSpace(input.toString('latin1', start, end)),
    unescape: jsonCell,
    keys: () => [...columns.keys()],
  };
}
