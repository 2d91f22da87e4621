import {Mistake} from '../base/mistake.js';
import {toBytes, type ByteString} from '../text/byte-string.js';
import {decodeLine} from '../text/decode.js';

export type Row = {
  /** As it stood in the input. It is what is printed. */
  readonly record: ByteString;
  /** Without quotes and escapes. Empty ones at the end may be missing. */
  readonly cells: readonly ByteString[];
};

export type Table = {
  /** The header first, unless the input is empty and there are none at all. */
  readonly rows: readonly Row[];
  /** What goes between cells that are printed together. */
  readonly separator: string;
};

export const textOf = (cell: ByteString): string => (/[\x80-\xff]/.test(cell) ? decodeLine(toBytes(cell)) : cell);

export const columnNames = ({rows: [header]}: Table): string[] => header?.cells.map(textOf) ?? [];

/** A fault in the record that starts at a place in the text. */
export function malformed(text: string, start: number, fault: string): Mistake {
  const line = (text.slice(0, start).match(/\r\n?|\n/g)?.length ?? 0) + 1;
  return new Mistake(`--table: line ${line}: ${fault}`);
}
