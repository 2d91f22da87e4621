// `--filter` drops the lines that cannot match as they arrive. That saves time as well as memory, because mapping fresh
// memory costs more than searching it.
import {setWord, wordAt} from './memory';
import {recordStart} from './records';
import {closeSieve, sieve, survivors} from './sieve';
import {Index, Query, Records} from './structures';
import {copyWithOverrun} from './vectors';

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

/**
 * Copies the records last measured, and returns how many it has written. If they must keep their numbers, the others
 * stay between them, empty, at one byte each.
 */
export function copySurvivors(records: Records, target: usize, offsets: usize, keepsNumbers: bool): u32 {
  let count: u32 = 0;
  for (let row: u32 = 0; ; row++) {
    const line = row < survivorCount ? wordAt(survivors, row) : records.count;
    for (; keepsNumbers && count < line; count++) {
      setWord(offsets, count, target);
      store<u8>(target++, 0x0a);
    }
    setWord(offsets, count, target);
    if (row == survivorCount) break;
    copyWithOverrun(target, recordStart(records, line), sizeOf(records, line));
    target += sizeOf(records, line);
    count++;
  }
  return count;
}
