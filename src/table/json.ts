// JSON: which objects of the input are its rows.
import type {Steps} from '../search/steps.js';
import {fromByteString} from '../text/byte-string.js';
import {jsonCell, jsonDialect} from './json-rows.js';
import {CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, END, JsonScanner, OPEN_ARRAY, OPEN_OBJECT} from './json-scanner.js';
import {filledLines, lineEnd, malformed} from './lines.js';
import type {TableRow} from './row.js';
import {STEP_BYTES, type TableReader} from './table.js';
import {givenHeaderStart, MOST_TITLE_ROWS, titleNote} from './title.js';

/** An empty array could be a cell or a table with no rows. Under these keys it is taken for the table. */
const USUAL_KEYS_OF_ROWS = ['items', 'data', 'results', 'rows', 'records'];
/** How much of a line is read to tell whether JSON starts there. */
const LOOKAHEAD_BYTES = 200;

type Member = {readonly key: string; readonly start: number; readonly isEmpty: boolean};

/** Moves past the elements of an array, and tells whether all are objects; nothing if they are not valid. */
function* holdsOnlyObjects(scanner: JsonScanner): Steps<boolean | undefined> {
  let areObjects = true;
  let pause = scanner.at + STEP_BYTES;
  do {
    areObjects &&= scanner.peek() === OPEN_OBJECT;
    if (!scanner.skipValue()) return undefined;
    if (scanner.at < pause) continue;
    pause = scanner.at + STEP_BYTES;
    yield 0;
  } while (scanner.take(COMMA));
  return scanner.take(CLOSE_ARRAY) ? areObjects : undefined;
}

/** The member that holds the rows, if the whole input is one object around one array of objects. */
function* wrappedRows(input: Buffer, from: number): Steps<Member | undefined> {
  const scanner = new JsonScanner(input);
  scanner.at = from;
  if (!scanner.take(OPEN_OBJECT)) return undefined;
  const arrays: Member[] = [];
  let memberCount = 0;
  do {
    memberCount++;
    const keyStart = scanner.at;
    if (!scanner.skipString()) return undefined;
    const key = fromByteString(jsonCell(input.toString('latin1', keyStart, scanner.at).trimStart()));
    if (!scanner.take(COLON)) return undefined;
    const start = scanner.at;
    if (scanner.take(OPEN_ARRAY)) {
      const isEmpty = scanner.take(CLOSE_ARRAY);
      const mayBeRows = isEmpty || (yield* holdsOnlyObjects(scanner));
      if (mayBeRows === undefined) return undefined;
      if (mayBeRows) arrays.push({key, start, isEmpty});
    } else if (!scanner.skipValue()) return undefined;
  } while (scanner.take(COMMA));
  if (!scanner.take(CLOSE_OBJECT) || scanner.peek() !== END) return undefined;

  const filled = arrays.filter(({isEmpty}) => !isEmpty);
  if (filled.length > 0) return filled.length === 1 ? filled[0] : undefined;
  return arrays.find(({key}) => memberCount === 1 || USUAL_KEYS_OF_ROWS.includes(key));
}

function notAnObject(input: Buffer, at: number): Error {
  const found = /^[\w.+-]+|^[^\r\n]*/.exec(input.toString('latin1', at, at + 20))?.[0] ?? '';
  // A header such as `[id],[name]` is taken for JSON.
  const hint = at <= 1 && /^\w/.test(found) ? ' (for CSV, use --table=csv)' : '';
  return malformed(input, at, `expected a JSON object, not ${fromByteString(found)}${hint}`);
}

/** Reads objects, or arrays of them, one after another. Lines above `firstLine` are a title. */
export function* jsonReader(input: Buffer, firstLine: number | undefined): Steps<TableReader> {
  const start = firstLine ? givenHeaderStart(input, firstLine) : 0;
  const wrapped = yield* wrappedRows(input, start);
  const dialect = jsonDialect(input);
  const scanner = new JsonScanner(input);
  scanner.at = wrapped?.start ?? start;
  /** Where the array opens that the last row was in. */
  let array: number | undefined;
  let hasRows = false;

  function failIfEnded() {
    if (array !== undefined && scanner.peek() === END) throw malformed(input, array, 'the JSON array is never closed');
  }

  /** Moves to where the next row should start, and returns false at the end of the rows. */
  function seekRow(): boolean {
    if (array !== undefined) {
      if (scanner.take(COMMA)) return true;
      failIfEnded();
      if (!scanner.take(CLOSE_ARRAY)) throw malformed(input, scanner.at, 'expected a comma between the JSON objects');
      array = undefined;
      if (wrapped !== undefined) return false;
    }
    while (scanner.take(OPEN_ARRAY)) {
      array = scanner.at - 1;
      if (!scanner.take(CLOSE_ARRAY)) return true;
      array = undefined;
      if (wrapped !== undefined) return false;
    }
    return scanner.peek() !== END;
  }

  function next(row: TableRow): boolean {
    if (!seekRow()) return false;
    failIfEnded();
    if (scanner.peek() !== OPEN_OBJECT) throw notAnObject(input, scanner.at);
    dialect.read(scanner.at, row);
    scanner.at = row.end;
    hasRows = true;
    return true;
  }

  const header = () => (hasRows ? {record: dialect.keys().join('\t'), cells: dialect.keys()} : undefined);
  return {...dialect, next, header, note: wrapped ? `rows of ${wrapped.key}` : titleNote(input, 0, start)};
}

/** JSON that is pasted from a page or a chat would otherwise be read, or refused, as CSV. */
export function refuseJsonBelowText(input: Buffer): void {
  let isIntroduced = true;
  let count = 0;
  for (const start of filledLines(input, 0)) {
    const line = input.toString('latin1', start, Math.min(start + LOOKAHEAD_BYTES, lineEnd(input, start))).trim();
    const opensRows = /^\s*(?:\[\s*)?{\s*"[^"\n]*"\s*:/.test(input.toString('latin1', start, start + LOOKAHEAD_BYTES));
    // A column of JSON cells below its name is a table, but has neither brackets on lines of their own nor comments.
    if (opensRows && (isIntroduced || /^[[{\s]+$/.test(line))) {
      throw malformed(input, start, 'JSON starts here: remove the comment, fence or text around it');
    }
    isIntroduced = /^(?:#|\/\/|\/\*|\*|```|~~~)|(?:\*\/|:)$/.test(line);
    if (++count > MOST_TITLE_ROWS) return;
  }
}
