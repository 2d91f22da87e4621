import {isUtf8} from 'node:buffer';
import {RE2JS, RE2JSSyntaxException} from 're2js';
import {UserError} from '../../base/user-error.js';
import {respectsCase} from '../../grammar/grep.js';
import {toBytes, type ByteString} from '../../text/byte-string.js';
import type {Range} from '../../text/range.js';
import {MOST_MATCHES, type GrepRequest} from '../types.js';

const WORD = String.raw`\pL\pM\p{Nd}\p{Nl}\p{Pc}`;

/** RE2's classes are ASCII, and ripgrep's are Unicode. */
const CLASSES: Readonly<Record<string, string>> = {w: WORD, d: String.raw`\p{Nd}`, s: String.raw`\t\v\f\x85\pZ`};

const ESCAPE_OR_CLASS = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]/gs;

const withUnicodeClasses = (pattern: string): string =>
  pattern.replace(ESCAPE_OR_CLASS, token => {
    if (token.startsWith('[')) return token.replace(/\\(.)/gs, (escape, letter: string) => CLASSES[letter] ?? escape);
    const letter = token.charAt(1);
    const members = CLASSES[letter.toLowerCase()];
    return members === undefined ? token : `[${letter in CLASSES ? '' : '^\n'}${members}]`;
  });

function compile(source: string, flags = 0): RE2JS {
  try {
    return RE2JS.compile(source, flags);
  } catch (error) {
    throw error instanceof RE2JSSyntaxException ? new UserError(`bad expression: ${error.getDescription()}`) : error;
  }
}

/** The match is its first group. */
function expressionFor(request: GrepRequest): RE2JS {
  const {patterns, literal, word} = request;
  // Each is checked alone, since `a)(b` would be valid inside a group.
  if (!literal) for (const pattern of patterns) compile(pattern);
  const sources = patterns.map(pattern => (literal ? RE2JS.quote(pattern) : withUnicodeClasses(pattern)));
  const group = `(${sources.map(source => `(?:${source})`).join('|')})`;
  const flags = respectsCase(request) ? 0 : RE2JS.CASE_INSENSITIVE;
  return compile(word ? `(?:^|[^${WORD}])${group}(?:$|[^${WORD}])` : group, flags);
}

const HIGH_SEQUENCE = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}|[\x80-\xff]/g;

/** In ripgrep `.` matches neither a lone CR nor a byte that is not UTF-8. A line feed stands in for each of them. */
function decode(line: ByteString): string {
  const standIn = (piece: ByteString) => (isUtf8(toBytes(piece)) ? piece : '\n'.repeat(piece.length));
  const valid = isUtf8(toBytes(line)) ? line : line.replace(HIGH_SEQUENCE, standIn);
  return toBytes(valid).toString().replaceAll('\r', '\n');
}

function matchesIn(text: string, expression: RE2JS): Range[] {
  const matcher = expression.matcher(text);
  const matches: Range[] = [];
  let [index, offset] = [0, 0];
  const offsetOf = (next: number) => (offset += Buffer.byteLength(text.slice(index, (index = next))));
  for (let from = 0; matches.length < MOST_MATCHES && from <= text.length && matcher.find(from);) {
    const [start, end] = [matcher.start(1), matcher.end(1)];
    if (start < end || matches.length === 0 || start > index) {
      matches.push({start: offsetOf(start), end: offsetOf(end)});
    }
    from = start < end ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
  return matches;
}

/** Gives the matches of a line by their bytes, or nothing if it has none. */
export function lineMatcher(request: GrepRequest): (line: ByteString) => Range[] | undefined {
  const expression = expressionFor(request);
  return line => {
    const text = /[\r\x80-\xff]/.test(line) ? decode(line) : line;
    return expression.test(text) ? matchesIn(text, expression) : undefined;
  };
}

/** With any of these, it takes a real parser to tell what text a match must hold. */
const TOO_HARD = /[|(]|\\[xpPQ\d]|\[.*\[/s;
/** What is no plain text, or may be absent: an escape, a class, a count, and a character before a quantifier. */
const UNCERTAIN = /\\.|\[\^?\]?(?:\\.|[^\]])*\]|\{[\d,]*\}|[^\\[](?=[?*{])/gs;
/** The Kelvin sign and the long s, as bytes. Where case is ignored, they match k and s. */
const FOLDED_TO_ASCII = '\xe2\x84\xaa|\xc5\xbf';

/** The longest run of ASCII letters and digits that every match of a pattern holds. It may be empty. */
export function requiredText(pattern: string, isLiteral: boolean): string {
  if (!isLiteral && TOO_HARD.test(pattern)) return '';
  const runs = (isLiteral ? pattern : pattern.replace(UNCERTAIN, '.')).split(/\W/);
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** Tells at V8's speed whether a block may hold a match. It makes a search for a rare word about three times as fast. */
export function prefilterFor({patterns, literal}: GrepRequest): (block: ByteString) => boolean {
  const expression = new RegExp(
    [...patterns.map(pattern => requiredText(pattern, literal)), FOLDED_TO_ASCII].join('|'),
    'i',
  );
  return block => expression.test(block);
}
