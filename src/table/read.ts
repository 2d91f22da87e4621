import {toByteString, type ByteString} from '../text/byte-string.js';
import {byteOrderMark, decodeFile} from '../text/decode.js';
import {readJson} from './json.js';
import {readSeparated} from './separated.js';
import {malformed, type Table} from './table.js';

export type TableFormat = 'auto' | 'csv' | 'tsv' | 'json';

/** Commas come last since they also occur in the cells of the other two, as in the price 1,50. */
const ANY_SEPARATOR = ['\t', ';', ','];

/** UTF-16 becomes UTF-8. All else keeps its bytes, so that a record is printed as it came. */
function normalize(input: Uint8Array): ByteString {
  const mark = byteOrderMark(input);
  const isWide = mark !== undefined && mark.encoding !== 'utf-8';
  return toByteString(isWide ? decodeFile(input) : input.subarray(mark?.length)).replaceAll('\r\n', '\n');
}

/** Throws a `Mistake` that names the line of a malformed record. */
export function readTable(input: Uint8Array, format: TableFormat): Table {
  const text = normalize(input);
  if (text.includes('\0')) {
    throw malformed(text, text.indexOf('\0'), 'this is not text: save the table as CSV, TSV or JSON, in UTF-8');
  }
  if (format === 'json' || (format === 'auto' && /^\s*[[{]/.test(text))) return readJson(text);
  return readSeparated(text, format === 'tsv' ? ['\t'] : ANY_SEPARATOR);
}
