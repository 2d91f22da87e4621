export {stripAnsi} from './ansi';
export {cutParts} from './fields';
export {indexLines} from './indexing';
export {scratchBytes, touch, useScratch} from './memory';
export {settle} from './podium';
export {printRecords, recordEnd, recordStart, splitRecords} from './records';
export {highlightLine, matchLine, runTask} from './search';
export {clearMemo, memoBytes} from './sieve';
export {copySurvivors, measureSurvivors} from './thinning';
