import type {FileHandle} from 'node:fs/promises';
import {byteOrderMark, decodeLine, type ByteOrderMark} from '../text/decode.js';
import {CARRIAGE_RETURN, LINE_FEED, lineEnds, type Lines} from '../text/lines.js';

/** The part of a text file around one line. */
export type Excerpt = {
  readonly lines: Lines;
  /** How many of the file's lines come before `lines`. */
  readonly skipped: number;
  readonly reachesEnd: boolean;
};

const PIECE_BYTES = 256 * 1024;
const PIECES_BEFORE = 4;
const PIECES_AFTER = 8;

/** The encoding that the start of a file declares, or that its zero bytes give away. */
export function encodingOf(head: Buffer): ByteOrderMark {
  const start = head.toString('latin1', 0, 8);
  const mark = byteOrderMark(head);
  if (mark !== undefined) return mark;
  if (/^(?:[\t\n\r -\xff]\0){4}$/.test(start)) return {encoding: 'utf-16le', length: 0};
  return {encoding: /^(?:\0[\t\n\r -\xff]){4}$/.test(start) ? 'utf-16be' : 'utf-8', length: 0};
}

/** The file in pieces, with UTF-16 turned into UTF-8, and with line feeds where an old Mac file has only returns. */
async function* piecesOf(file: FileHandle, {encoding, length}: ByteOrderMark): AsyncGenerator<Buffer> {
  const decoder = encoding === 'utf-8' ? undefined : new TextDecoder(encoding);
  let usesReturns: boolean | undefined;
  for (let position = length; ;) {
    const {buffer, bytesRead} = await file.read(Buffer.allocUnsafe(PIECE_BYTES), 0, PIECE_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    const read = buffer.subarray(0, bytesRead);
    const piece = decoder === undefined ? read : Buffer.from(decoder.decode(read, {stream: true}));
    usesReturns ??= !piece.includes(LINE_FEED) && piece.includes(CARRIAGE_RETURN);
    yield usesReturns ? Buffer.from(piece.map(byte => (byte === CARRIAGE_RETURN ? LINE_FEED : byte))) : piece;
  }
}

function splitLines(bytes: Buffer): Lines {
  const ends = lineEnds(bytes);
  const length = ends.length + (bytes.length > (ends.at(-1) ?? 0) ? 1 : 0);
  const lineAt = (index: number) => decodeLine(bytes.subarray(ends[index - 1], ends[index])).replace(/\r?\n$/, '');
  return {length, at: index => (index >= 0 && index < length ? lineAt(index) : undefined)};
}

type FileSlice = {readonly bytes: Buffer; readonly linesBefore: number};

/** Leaves out the lines that the excerpt's edges have cut, unless one line is all there is. */
function joinPieces(pieces: readonly FileSlice[], startsAtTop: boolean, reachesEnd: boolean): Excerpt {
  const bytes = Buffer.concat(pieces.map(piece => piece.bytes));
  const start = startsAtTop ? 0 : bytes.indexOf(LINE_FEED) + 1;
  const afterLastLine = bytes.lastIndexOf(LINE_FEED) + 1;
  const end = reachesEnd || afterLastLine <= start ? bytes.length : afterLastLine;
  const skipped = (pieces[0]?.linesBefore ?? 0) + (start > 0 ? 1 : 0);
  return {lines: splitLines(bytes.subarray(start, end)), skipped, reachesEnd};
}

/** Reads up to `line` (from 1) and somewhat beyond, a piece at a time, and holds only a few megabytes of it. */
export async function readExcerpt(
  file: FileHandle,
  encoding: ByteOrderMark,
  line: number,
  signal: AbortSignal,
): Promise<Excerpt> {
  const pieces: FileSlice[] = [];
  let linesBefore = 0;
  let piecesAfter = 0;
  let startsAtTop = true;
  for await (const bytes of piecesOf(file, encoding)) {
    signal.throwIfAborted();
    if (piecesAfter === PIECES_AFTER) return joinPieces(pieces, startsAtTop, false);
    pieces.push({bytes, linesBefore});
    linesBefore += lineEnds(bytes).length;
    if (linesBefore >= line - 1) piecesAfter++;
    else if (pieces.length > PIECES_BEFORE) {
      pieces.shift();
      startsAtTop = false;
    }
  }
  return joinPieces(pieces, startsAtTop, true);
}
