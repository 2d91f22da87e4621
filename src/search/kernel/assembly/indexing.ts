import {ANY, CHUNK_BYTES, COMPOSING, NON_ASCII, SLACK} from '../constants';
import {controlsIn, stripAnsi} from './ansi';
import {characterOf, traitsOf} from './characters';
import {expandRecords, isStaged} from './compression';
import {allocate, describe, repair} from './host';
import {MOST_DECODED, setWord} from './memory';
import {recordEnd, recordStart} from './records';
import {Index, Records} from './structures';
import {asciiRun, decode, decodeSequence, sequenceSize} from './utf8';
import {joinBits, WINDOW} from './vectors';

// The memory that copies of lines go to.
let free: usize = 0;
let freeEnd: usize = 0;

// The current line.
let start: usize = 0;
let end: usize = 0;
let traits: u32 = 0;

function makeRoom(size: u32): void {
  if (freeEnd - free >= size + SLACK) return;
  const piece = max<u32>(size + SLACK, CHUNK_BYTES + 2 * SLACK);
  free = allocate(piece);
  freeEnd = free + piece;
}

function specialsIn(at: usize, seesControls: bool): v128 {
  const bytes = v128.load(at);
  return seesControls ? v128.or(bytes, controlsIn(bytes)) : bytes;
}

/** The first byte that is outside ASCII or, if `seesControls`, that `--ansi` may remove; else `limit` or beyond. */
function nextSpecial(at: usize, limit: usize, seesControls: bool): usize {
  for (; at < limit; at += WINDOW) {
    const first = specialsIn(at, seesControls);
    const second = specialsIn(at + 16, seesControls);
    const third = specialsIn(at + 32, seesControls);
    const fourth = specialsIn(at + 48, seesControls);
    const hasAny = i8x16.bitmask(v128.or(v128.or(first, second), v128.or(third, fourth)));
    if (hasAny) return at + <u32>ctz(joinBits(first, second, third, fourth));
  }
  return at;
}

function stripLine(): void {
  makeRoom(end - start);
  end = stripAnsi(start, end, free);
  start = free;
  free = end;
}

function repairLine(): void {
  makeRoom(<u32>min<u64>(<u64>(end - start) * 3, 0xf0000000));
  end = free + repair(start, end - start, free);
  start = free;
  free = end;
}

/** Writes a shadow byte for each character and returns their end, or 0 if the line is not UTF-8. */
function writeShadows(target: usize): usize {
  const limit = end;
  let seen: u32 = ANY;
  for (let at = start; at < limit;) {
    if (load<i8>(at) >= 0) {
      const bytes = v128.load(at);
      const run = min<u32>(asciiRun(bytes), limit - at);
      v128.store(target, bytes);
      at += run;
      target += run;
      continue;
    }
    const size = sequenceSize(at, limit);
    if (!size) return 0;
    const codePoint = decodeSequence(at, size);
    if (!traitsOf(codePoint)) describe(codePoint);
    seen |= traitsOf(codePoint);
    store<u8>(target++, characterOf(codePoint).shadow);
    at += size;
  }
  traits = seen;
  return target;
}

/** The shadows are led by a word that tells where the true characters are. */
function tryShadows(): usize {
  makeRoom(end - start + 4);
  store<u32>(free, start);
  return writeShadows(free + 4);
}

function shadowLine(): void {
  let shadowsEnd = tryShadows();
  if (!shadowsEnd || traits & COMPOSING) {
    repairLine();
    shadowsEnd = tryShadows();
  }
  const source = start;
  start = free + 4;
  free = end = shadowsEnd;
  if (!(traits & NON_ASCII) || end - start <= <u32>MOST_DECODED) return;
  const size = <u32>min<u64>(<u64>(end - start) * 4, 0xf0000000);
  makeRoom(size);
  decode(source, end - start, free);
  store<u32>(start - 4, free);
  free += size;
}

/** Fills in an index's lines. Returns where the used part of the last allocation ends. */
export function indexLines(records: Records, index: Index, stripsAnsi: bool): usize {
  const limit = recordStart(records, records.count);
  let special: usize = 0;
  let allTraits: u32 = ANY;
  let usesStage = false;
  free = freeEnd = 0;
  expandRecords(records, 0, records.count);
  for (let line: u32 = 0; line < records.count; line++) {
    start = recordStart(records, line);
    end = recordEnd(records, line);
    traits = ANY;
    if (special < start) special = nextSpecial(start, limit, stripsAnsi);
    const hasSpecial = special < end;
    if (hasSpecial && stripsAnsi) stripLine();
    usesStage = usesStage || isStaged(start);
    if (hasSpecial && nextSpecial(start, end, false) < end) shadowLine();
    setWord(index.starts, line, start);
    setWord(index.ends, line, end);
    store<u8>(index.traits + line, traits);
    allTraits |= traits;
  }
  index.allTraits = allTraits;
  index.staged = usesStage ? records : null;
  return free;
}
