import {splitFields} from '../../grammar/fields.js';
import {decodeLine} from '../../text/decode.js';
import {PLAIN} from '../../text/style.js';
import type {Items} from '../types.js';
import {bytesOf, endOf, findChunk, type Chunk} from './chunk.js';
import {openingOf, styleAfter} from './colors.js';
import type {Indexer} from './indexer.js';
import type {Snapshot} from './item-store.js';
import {printRecords} from './print.js';
import {applyWithNthStyled} from './with-nth.js';

/** A line longer than this is decoded once, and not for each frame. */
const LONG_TEXT = 64 * 1024;

type Settings = {readonly ansi: boolean; readonly headerLines: number};

/** Decodes a snapshot's items as they are asked for. One that `--tail` has dropped reads as empty. */
export function itemsOf(snapshot: Snapshot, indexer: Indexer, {ansi, headerLines}: Settings): Items {
  const {generation, chunks, end, complete} = snapshot;
  const {kernel, withNth} = indexer;
  const headerCount = Math.min(headerLines, end);
  const first = Math.max(snapshot.first, headerCount);

  const reading =
    <T>(read: (chunk: Chunk, line: number) => T, missing: T) =>
    (item: number) => {
      const chunk = findChunk(chunks, item);
      return chunk === undefined ? missing : read(chunk, item - chunk.first);
    };
  const styleBefore = reading(
    (chunk, line) => (line === 0 ? chunk.style : styleAfter(bytesOf(kernel, chunk, 0, line - 1), chunk.style)),
    PLAIN,
  );

  function styled(chunk: Chunk, line: number): string {
    const item = chunk.first + line;
    const record = decodeLine(bytesOf(kernel, chunk, line));
    if (withNth === undefined) return openingOf(styleBefore(item)) + record;
    // fzf starts a record of several fields from the colours left open two lines earlier.
    const lag = splitFields(record, withNth.delimiter).length > 1 ? 1 : 0;
    return applyWithNthStyled(record, item, withNth, styleBefore(item - lag));
  }

  const cached = (form: string, decode: (chunk: Chunk, line: number) => string) =>
    reading((chunk, line) => {
      const key = () => `${form} ${line} ${indexer.key}`;
      const decoded = (chunk.longTexts.size > 0 ? chunk.longTexts.get(key()) : undefined) ?? decode(chunk, line);
      if (decoded.length > LONG_TEXT) chunk.longTexts.set(key(), decoded);
      return decoded;
    }, '');

  const text = cached('plain', (chunk, line) => indexer.text(chunk, line));
  return {
    generation,
    first,
    end,
    headerCount,
    complete,
    text,
    styledText: ansi ? cached('styled', styled) : text,
    record: reading<Uint8Array>((chunk, line) => indexer.record(chunk, line), new Uint8Array()),
    records: (list, terminator) =>
      printRecords({kernel, chunks: chunks.filter(chunk => endOf(chunk) > first), stripsAnsi: ansi, terminator}, list),
  };
}
