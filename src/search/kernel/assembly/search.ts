import {useOwnStage} from './compression';
import {NO_MATCH, scoreLine, typosOfLine} from './groups';
import {setLine, stageLines} from './line';
import {highlightInto} from './match';
import {CONFIRMED, LINE_TYPOS, scratch, setWord, wordAt} from './memory';
import {rankMatches} from './ranking';
import {closeSieve, sieve, survivors} from './sieve';
import {Index, Query, SearchJob, Task, TopK} from './structures';
import {summarize} from './summary';
import {sortTopK} from './top-k';

function typosAt(query: Query, index: Index, line: u32): u32 {
  setLine(index, line);
  return typosOfLine(query);
}

/** Returns the line's typos, or NO_MATCH. */
export function matchLine(query: Query, index: Index, line: u32): u32 {
  stageLines(index, line, line + 1);
  return typosAt(query, index, line);
}

/** Lists a line's highlights in the query, none if it does not match, and returns its score. */
export function highlightLine(query: Query, index: Index, line: u32): i32 {
  const typos = matchLine(query, index, line);
  setWord(query.highlights, 0, 0);
  if (typos == NO_MATCH) return 0;
  highlightInto(query.highlights);
  const score = scoreLine(query, typos);
  highlightInto(0);
  return score;
}

function isExcluded(job: SearchJob, item: u32): bool {
  return job.excluded != 0 && ((load<u8>(job.excluded + (item >> 3)) >> ((<u8>item) & 7)) & 1) != 0;
}

/** Keeps the survivors of the sieve that are true matches, and returns how many. */
function confirm(job: SearchJob, query: Query, task: Task, count: u32): u32 {
  const index = task.index;
  let kept: u32 = 0;
  for (let row: u32 = 0; row < count; row++) {
    const line = wordAt(survivors, row);
    if (line < task.firstLine || isExcluded(job, task.base + line)) continue;
    const typos = load<u8>(index.traits + line) & query.recheckTraits ? typosAt(query, index, line) : 0;
    setWord(scratch + CONFIRMED, kept, line);
    setWord(scratch + LINE_TYPOS, line, typos);
    kept += u32(typos != NO_MATCH);
  }
  return kept;
}

function searchIndex(job: SearchJob, query: Query, task: Task, topK: TopK): void {
  if (query.isSorted) summarize(task.index);
  let count = sieve(task.index, query, true);
  if (task.index.allTraits & query.recheckTraits || task.firstLine || job.excluded) {
    count = confirm(job, query, task, count);
    rankMatches(query, task, topK, scratch + CONFIRMED, count, true);
  } else rankMatches(query, task, topK, survivors, count, false);
  topK.matchCount += count;
  closeSieve();
}

/** Does the job's next task. Returns false if none was left. */
export function runTask(job: SearchJob, topK: TopK): bool {
  const place = atomic.add<u32>(changetype<usize>(job), 1, offsetof<SearchJob>('nextTask'));
  if (place >= job.taskCount) return false;
  const task = changetype<Task>(job.tasks + place * offsetof<Task>());
  const query = job.query;
  useOwnStage(true);
  if (query) searchIndex(job, query, task, topK);
  else summarize(task.index);
  useOwnStage(false);
  // Each thread sorts its own matches if it can tell that no more will come.
  if (atomic.load<u32>(changetype<usize>(job), offsetof<SearchJob>('nextTask')) >= job.taskCount) sortTopK(topK);
  atomic.add<u32>(changetype<usize>(job), 1, offsetof<SearchJob>('finishedTasks'));
  return true;
}
