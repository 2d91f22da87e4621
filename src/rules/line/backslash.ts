import {textOfBytes} from '../../text/raw-bytes.js';
import type {Quote} from './dialect.js';
import type {Scanner} from './scanner.js';

const NAMED_CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const LAST_CODE_POINT = 0x10ffff;

/** Reads what a backslash, already taken, stands for. One at the very end stands for nothing yet. */
export function readBackslash(scanner: Scanner, quote: Quote): string {
  const isFish = scanner.dialect === 'fish';
  if (quote === "'" && !isFish) return '\\';
  if (scanner.isDone) return '';
  switch (quote) {
    case "'":
      return scanner.take(/['\\]/y)?.[0] ?? '\\';
    case '"':
      return scanner.skip('\n') ? '' : (scanner.take(isFish ? /["$\\]/y : /["$\\`]/y)?.[0] ?? '\\');
    case "$'":
      return readCode(scanner) ?? scanner.take(/['"\\?]/y)?.[0] ?? (scanner.dialect === 'bash' ? '\\' : '');
    case '':
      return scanner.skip('\n') ? '' : ((isFish ? readCode(scanner) : undefined) ?? scanner.next());
  }
}

/** The escapes that come from C, such as `\n`, `\x41` and `\u00e9`. */
function readCode(scanner: Scanner): string | undefined {
  const name = scanner.take(/[abefnrtv]/y);
  if (name) return NAMED_CONTROLS[name[0]];
  // Several bytes in a row may spell one character.
  const bytes = scanner.take(/x[\da-fA-F]{1,2}(?:\\x[\da-fA-F]{1,2})*/y)?.[0].split('\\');
  if (bytes) return textOfBytes(Uint8Array.from(bytes, byte => parseInt(byte.slice(1), 16)));
  const octal = scanner.take(/[0-7]{1,3}/y);
  if (octal) return String.fromCharCode(parseInt(octal[0], 8));
  const unicode = scanner.take(/u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}/y);
  return unicode && String.fromCodePoint(Math.min(parseInt(unicode[0].slice(1), 16), LAST_CODE_POINT));
}
