import {characterBefore, sequenceSize} from './utf8';

const BELL: u32 = 0x07;
const BACKSPACE: u32 = 0x08;
const LINE_FEED: u32 = 0x0a;
const SHIFT_OUT: u32 = 0x0e;
const SHIFT_IN: u32 = 0x0f;
const ESCAPE: u32 = 0x1b;
const BACKSLASH: u32 = 0x5c;
/** `]8;;` as a little-endian word. */
const LINK_END: u32 = 0x3b3b385d;

/** Marks the bytes at which something may have to be removed. */
export function controlsIn(bytes: v128): v128 {
  const shifts = i8x16.eq(v128.or(bytes, i8x16.splat(1)), i8x16.splat(<i8>SHIFT_IN));
  const escapes = i8x16.eq(bytes, i8x16.splat(<i8>ESCAPE));
  return v128.or(v128.or(shifts, escapes), i8x16.eq(bytes, i8x16.splat(<i8>BACKSPACE)));
}

function byteAt(at: usize, end: usize): u32 {
  return at < end ? load<u8>(at) : 0;
}

function isDigit(byte: u32): bool {
  return byte - 0x30 < 10;
}

function isColonOrSemicolon(byte: u32): bool {
  return byte - 0x3a < 2;
}

/** The end of a sequence such as `ESC [ 1 ; 31 m`, given the place after its bracket, or 0. */
function controlSequenceEnd(at: usize, end: usize): usize {
  let byte = byteAt(at, end);
  while (isDigit(byte) || isColonOrSemicolon(byte) || byte == 0x3f) byte = byteAt(++at, end);
  return (byte | 0x20) - 0x61 < 26 || byte == 0x40 ? at + 1 : 0;
}

/** The end of a sequence such as `ESC ] 8 ; ; url BEL`, given the place after its bracket, or 0. */
function commandEnd(start: usize, end: usize): usize {
  let at = start;
  while (isDigit(byteAt(at, end))) at++;
  if (at == start || !isColonOrSemicolon(byteAt(at, end)) || byteAt(at + 1, end) < 0x20) return 0;
  for (at += 2; at < end; at++) {
    if (load<u8>(at) == BELL) return at + 1;
    if (load<u8>(at) == ESCAPE) return byteAt(at + 1, end) == BACKSLASH ? at + 2 : 0;
  }
  return 0;
}

/** The end of what goes with an escape character, given the place after it, or 0 if it stays. */
function escapeEnd(at: usize, end: usize): usize {
  const byte = byteAt(at, end);
  if (at == end || byte == LINE_FEED) return 0;
  let found: usize = 0;
  if (byte == 0x5b || byte == 0x28 || byte == 0x29 || byte == BACKSLASH) found = controlSequenceEnd(at + 1, end);
  else if (byte == 0x5d) found = commandEnd(at + 1, end);
  if (found) return found;
  if (byteAt(at + 4, end) == ESCAPE && load<u32>(at) == LINK_END) return at + 5;
  return at + max<u32>(1, sequenceSize(at, end));
}

/** Copies text without its escape sequences and overstrikes, and returns the end of the copy. */
export function stripAnsi(at: usize, end: usize, target: usize): usize {
  let keptSince = at;
  while (at < end) {
    const bytes = v128.load(at);
    const plain = min<u32>(ctz(i8x16.bitmask(controlsIn(bytes)) | 0x10000), end - at);
    v128.store(target, bytes);
    at += plain;
    target += plain;
    if (plain == 16 || at == end) continue;

    const control = <u32>load<u8>(at);
    let resume: usize = 0;
    if (control == ESCAPE) resume = escapeEnd(at + 1, end);
    else if (control == SHIFT_OUT || control == SHIFT_IN) resume = at + 1;
    else if (at > keptSince && load<u8>(at - 1) != LINE_FEED) {
      target -= at - characterBefore(keptSince, at);
      resume = at + 1;
    }
    if (resume) keptSince = at = resume;
    else store<u8>(target++, load<u8>(at++));
  }
  return target;
}
