// `--filter` need not keep what cannot match. Touching fresh memory costs more than searching it, so this saves time too.
import {setWord, wordAt} from './memory';
import {recordStart} from './records';
import {closeSieve, sieve, survivors} from './sieve';
import {Index, Query, Records} from './structures';
import {copyLoosely} from './vectors';

let survivorCount: u32 = 0;

function sizeOf(records: Records, line: u32): u32 {
  return recordStart(records, line + 1) - recordStart(records, line);
}

/** How many bytes the records take that pass the sieve. */
export function measureSurvivors(query: Query, index: Index, records: Records): u32 {
  let size: u32 = 0;
  survivorCount = sieve(index, query, false);
  for (let row: u32 = 0; row < survivorCount; row++) size += sizeOf(records, wordAt(survivors, row));
  closeSieve();
  return size;
}

/** Copies the records last measured, and leaves the others empty, at one byte each, so that all keep their numbers. */
export function copySurvivors(records: Records, target: usize, offsets: usize): void {
  let line: u32 = 0;
  for (let row: u32 = 0; row <= survivorCount; row++) {
    const kept = row < survivorCount ? wordAt(survivors, row) : records.count;
    for (; line < kept; line++) {
      setWord(offsets, line, target);
      store<u8>(target++, 0x0a);
    }
    setWord(offsets, line, target);
    if (row == survivorCount) return;
    copyLoosely(target, recordStart(records, line), sizeOf(records, line));
    target += sizeOf(records, line++);
  }
}
