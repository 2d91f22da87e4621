import type {ByteString} from '../text/byte-string.js';
import {MOST_MATCHES, type Hit} from './types.js';

/** Bytes that are not UTF-8 come in base 64. */
type Data = {readonly text: string} | {readonly bytes: string};

type Message =
  | {readonly type: 'begin' | 'end' | 'context' | 'summary'}
  | {
      readonly type: 'match';
      readonly data: {
        readonly path: Data;
        readonly lines: Data;
        readonly line_number: number;
        readonly submatches: readonly {readonly start: number; readonly end: number}[];
      };
    };

/** Inside a string every quote is escaped, so this can only stand between two matches. */
const NEXT_MATCH = ',{"match":';

/** Parsing all 500,000 matches of a minified line would hold up the keys for a third of a second. */
function withFewerMatches(json: string): string {
  let at = 0;
  for (let count = 0; count < MOST_MATCHES && at >= 0; count++) at = json.indexOf(NEXT_MATCH, at + 1);
  return at < 0 ? json : `${json.slice(0, at)}]}}`;
}

const bytesOf = (data: Data): ByteString =>
  'text' in data ? data.text : Buffer.from(data.bytes, 'base64').toString('latin1');

/** One line of `rg --json`. It is read as bytes, so that its strings are bytes too, which its offsets count. */
export function readMessage(json: ByteString): Hit | 'summary' | undefined {
  const message = JSON.parse(withFewerMatches(json)) as Message;
  if (message.type !== 'match') return message.type === 'summary' ? 'summary' : undefined;
  const {path, lines, line_number: line, submatches} = message.data;
  const whole = bytesOf(lines);
  const text = whole.slice(0, whole.length - (whole.endsWith('\r\n') ? 2 : Number(whole.endsWith('\n'))));
  const within = (offset: number) => Math.min(offset, text.length);
  const matches = submatches.map(({start, end}) => ({start: within(start), end: within(end)}));
  return {path: bytesOf(path), line, text, matches};
}
