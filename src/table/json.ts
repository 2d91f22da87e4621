// `JSON.parse` only checks the records. It would round large numbers, and put keys such as "2024" first.
import {attempt} from '../base/attempt.js';
import {toByteString, type ByteString} from '../text/byte-string.js';
import {malformed, textOf, type Row, type Table} from './table.js';

type Token = {readonly text: ByteString; readonly start: number};
type NextToken = () => Token | undefined;
type JsonObject = {readonly record: ByteString; readonly members: readonly (readonly [ByteString, ByteString])[]};

/** A string, a number or word, or any other single character. */
function tokensOf(text: ByteString): NextToken {
  const pattern = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|[^ \t\r\n]/g;
  let isAtEnd = false;
  return () => {
    const match = isAtEnd ? null : pattern.exec(text);
    isAtEnd = match === null;
    return match === null ? undefined : {text: match[0], start: match.index};
  };
}

function cellOf(json: ByteString): ByteString {
  if (!json.startsWith('"')) return json === 'null' ? '' : json;
  return json.includes('\\') ? toByteString(JSON.parse(textOf(json)) as string) : json.slice(1, -1);
}

const isValid = (json: string) => attempt((): unknown => JSON.parse(json)) !== undefined;

function readObject(text: ByteString, first: Token, next: NextToken): JsonObject {
  if (first.text !== '{') {
    // A header such as `[id],[name]` is taken for JSON.
    const hint = first.start <= 1 ? ' (for CSV, use --table=csv)' : '';
    throw malformed(text, first.start, `expected a JSON object, not ${textOf(first.text.slice(0, 20))}${hint}`);
  }
  const members: string[][] = [];
  let member: string[] = [];
  let last = first;
  for (let depth = 1; depth > 0;) {
    const token = next();
    if (token === undefined) throw malformed(text, first.start, 'the JSON object is never closed');
    last = token;
    if (token.text === '{' || token.text === '[') depth++;
    if (token.text === '}' || token.text === ']') depth--;
    if (depth === 0 || (depth === 1 && token.text === ',')) {
      if (member.length > 0) members.push(member);
      member = [];
    } else member.push(token.text);
  }
  if (!isValid(text.slice(first.start, last.start + 1))) {
    throw malformed(text, first.start, 'the object is not valid JSON');
  }
  return {
    record: `{${members.map(tokens => tokens.join('')).join(',')}}`,
    members: members.map(([key = '', , ...value]) => [cellOf(key), cellOf(value.join(''))]),
  };
}

function* readArray(text: ByteString, opening: Token, next: NextToken): Generator<JsonObject> {
  const needed = () => {
    const token = next();
    if (token === undefined) throw malformed(text, opening.start, 'the JSON array is never closed');
    return token;
  };
  let token = needed();
  if (token.text === ']') return;
  for (;;) {
    yield readObject(text, token, next);
    token = needed();
    if (token.text === ']') return;
    if (token.text !== ',') throw malformed(text, token.start, 'expected a comma between the JSON objects');
    token = needed();
  }
}

function* readObjects(text: ByteString): Generator<JsonObject> {
  const next = tokensOf(text);
  for (let token = next(); token !== undefined; token = next()) {
    if (token.text === '[') yield* readArray(text, token, next);
    else yield readObject(text, token, next);
  }
}

/** Reads objects, or arrays of them, one after another. Each key is a column, in the order of first appearance. */
export function readJson(text: ByteString): Table {
  const columns = new Map<ByteString, number>();
  const body = Array.from(readObjects(text), ({record, members}): Row => {
    const cells: ByteString[] = [];
    for (const [key, value] of members) {
      const column = columns.get(key) ?? columns.size;
      columns.set(key, column);
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
    return {record, cells};
  });
  const names = [...columns.keys()];
  return {rows: body.length === 0 ? [] : [{record: names.join('\t'), cells: names}, ...body], separator: '\t'};
}
