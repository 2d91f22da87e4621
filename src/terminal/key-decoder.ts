// Ink's `useInput` merges keys that arrive together, has no names for many, and takes mouse reports for text.
import {isUtf8} from 'node:buffer';
import type {TerminalInput} from '../grammar/input.js';
import {toBytes, toByteString, type ByteString} from '../text/byte-string.js';
import {decodeLine} from '../text/decode.js';
import {altCharacterName, characterName, isPrintable, Modifier, sequenceName} from './key-names.js';
import {mouseReport, x10Report} from './mouse.js';

/** The terminal's answer to one of our questions. */
export type Reply =
  | {readonly type: 'cursor-position'; readonly x: number; readonly y: number}
  | {readonly type: 'paste-mode'; readonly isOn: boolean}
  | {readonly type: 'cell-height'; readonly pixels: number};

export type Report = TerminalInput | Reply;

type Decoded = {
  readonly reports: readonly Report[];
  /** The start of something that the next read may complete. */
  readonly rest: Uint8Array;
};

/** What the first `length` bytes mean. Without a report they are skipped. */
type Token = {readonly length: number; readonly report?: Report | undefined};

const ESC = '\x1b';
// After ESC, in order: an X10 mouse report, the Linux console's F-keys, rxvt's shifted keys, any other CSI, and SS3.
const SEQUENCE = /^\x1b(\[M[^]{3}|\[\[[A-E]|\[\d+\$|\[(?![M[])[0-?]*[ -/]*[@-~]|O[\d;]*[@-~])/;
const SEQUENCE_START = /^\x1b(?:\[M[^]{0,2}|\[\[|\[[0-?]*[ -/]*|O[\d;]*)/;
// A control string: the opener of OSC, DCS or APC, and its text. The openers are also the keys alt-], alt-P and alt-_.
const STRING_START = /^\x1b[\]P_][^\0-\x1f\x7f]*/;
// How replies begin that come as control strings: colours and the clipboard, settings and versions, Kitty's graphics.
const REPLY_START = /^\x1b(?:\]\d+;|P[\d>=]*[$+!|]|_G\w*[=;])/;
const POSSIBLE_REPLY_START = /^\x1b(?:\][\dlL]|P[\d>=$+!]|_G)/;
const STRING_TERMINATOR = '\x1b\\';
const MULTIBYTE_START = /^(?:[\xc2-\xdf][\x80-\xbf]?|[\xe0-\xef][\x80-\xbf]{0,2}|[\xf0-\xf4][\x80-\xbf]{0,3})/;

const REPORTS: readonly (readonly [RegExp, (...numbers: number[]) => Report | undefined])[] = [
  [/^\[200~$/, () => ({type: 'paste-begin'})],
  [/^\[201~$/, () => ({type: 'paste-end'})],
  [/^\[<(\d+);(\d+);(\d+)M$/, (code, column, row) => mouseReport(code, column, row, false)],
  [/^\[<(\d+);(\d+);(\d+)m$/, (code, column, row) => mouseReport(code, column, row, true)],
  // F3 with a modifier looks the same, but has no name to bind.
  [/^\[(\d+);(\d+)R$/, (row, column) => ({type: 'cursor-position', x: column - 1, y: row - 1})],
  [/^\[\?2004;(\d)\$y$/, state => ({type: 'paste-mode', isOn: state === 1 || state === 3})],
  [/^\[6;(\d+);\d+t$/, pixels => (pixels > 0 ? {type: 'cell-height', pixels} : undefined)],
];

const keyNamed = (key: string | undefined): TerminalInput | undefined =>
  key === undefined ? undefined : {type: 'key', key};

function reportOf(sequence: string): Report | undefined {
  if (sequence.startsWith('[M')) return x10Report(sequence.slice('[M'.length));
  for (const [pattern, report] of REPORTS) {
    const match = pattern.exec(sequence);
    if (match) return report(...match.slice(1).map(Number));
  }
  return keyNamed(sequenceName(sequence, Modifier.none));
}

/** The first character of the bytes: UTF-8, or else one byte of Windows-1252. Undefined if more may belong to it. */
function readCharacter(bytes: ByteString, isFinal: boolean): {character: string; length: number} | undefined {
  const start = MULTIBYTE_START.exec(bytes)?.[0] ?? bytes.charAt(0);
  const encoded = toBytes(start);
  if (isUtf8(encoded)) return {character: encoded.toString(), length: start.length};
  if (start === bytes && !isFinal) return undefined;
  return {character: decodeLine(encoded.subarray(0, 1)), length: 1};
}

function readTyped(bytes: ByteString, isFinal: boolean): Token | undefined {
  const found = readCharacter(bytes, isFinal);
  if (found === undefined) return undefined;
  const {character, length} = found;
  const key = characterName(character);
  return {
    length,
    report: key !== undefined && isPrintable(character) ? {type: 'key', key, text: character} : keyNamed(key),
  };
}

function readAltCharacter(bytes: ByteString, isFinal: boolean): Token | undefined {
  const found = readCharacter(bytes.slice(1), isFinal);
  return found && {length: 1 + found.length, report: keyNamed(altCharacterName(found.character))};
}

/** After two ESCs: rxvt's alt with an arrow, or else a real Esc and the start of something else. */
function readDoubleEscape(bytes: ByteString, isFinal: boolean): Token | undefined {
  const rest = bytes.slice(1);
  const sequence = SEQUENCE.exec(rest)?.[1];
  const key = sequence === undefined ? undefined : sequenceName(sequence, Modifier.alt);
  if (sequence !== undefined && key !== undefined) return {length: 2 + sequence.length, report: keyNamed(key)};
  const mayGoOn = sequence === undefined && (rest === ESC || SEQUENCE_START.exec(rest)?.[0] === rest);
  if (mayGoOn && !isFinal) return undefined;
  // As in fzf, a double tap counts once.
  return {length: rest === ESC ? 2 : 1, report: keyNamed('esc')};
}

/** Skips a control string, which is never a key. An unterminated one is read as keys, unless it starts like a reply. */
function readControlString(start: ByteString, bytes: ByteString, isFinal: boolean): Token | undefined {
  const after = bytes.slice(start.length);
  const terminators = start.startsWith(']', 1) ? [STRING_TERMINATOR, '\x07'] : [STRING_TERMINATOR];
  const terminator = start.length > 2 ? terminators.find(one => after.startsWith(one)) : undefined;
  if (terminator !== undefined) return {length: start.length + terminator.length};
  const mayGoOn = after === '' || after === ESC;
  if (mayGoOn && !isFinal) return undefined;
  if (REPLY_START.test(start)) return {length: mayGoOn ? bytes.length : start.length};
  return readAltCharacter(bytes, isFinal);
}

/** Undefined means that only the next read can tell. */
function readToken(bytes: ByteString, isFinal: boolean): Token | undefined {
  if (!bytes.startsWith(ESC)) return readTyped(bytes, isFinal);
  if (bytes === ESC) return isFinal ? readTyped(bytes, isFinal) : undefined;
  if (bytes.startsWith(ESC, 1)) return readDoubleEscape(bytes, isFinal);
  const string = STRING_START.exec(bytes)?.[0];
  if (string !== undefined) return readControlString(string, bytes, isFinal);
  const sequence = SEQUENCE.exec(bytes)?.[1];
  if (sequence !== undefined) return {length: 1 + sequence.length, report: reportOf(sequence)};
  const start = SEQUENCE_START.exec(bytes)?.[0] ?? '';
  if (start === bytes && !isFinal) return undefined;
  // A sequence that broke off is dropped, but `ESC [` and `ESC O` by themselves are keys.
  return start.length > 2 ? {length: start.length} : readAltCharacter(bytes, isFinal);
}

/** Turns a terminal's bytes into what they report. `isFinal` says that no more are coming, so that a lone ESC is Esc. */
export function decodeKeys(bytes: Uint8Array, isFinal: boolean): Decoded {
  const text = toByteString(bytes);
  const reports: Report[] = [];
  let at = 0;
  while (at < text.length) {
    const token = readToken(text.slice(at), isFinal);
    if (token === undefined) break;
    if (token.report !== undefined) reports.push(token.report);
    at += token.length;
  }
  return {reports, rest: bytes.subarray(at)};
}

/** Whether the pending bytes could be a whole key, as ESC is, rather than just the start of a sequence. */
export function isKeyAlready(rest: Uint8Array): boolean {
  const bytes = toByteString(rest);
  return STRING_START.test(bytes) ? !POSSIBLE_REPLY_START.test(bytes) : /^\x1b\x1b?[[O]?$/.test(bytes);
}
