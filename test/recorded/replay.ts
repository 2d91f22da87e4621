import {availableParallelism} from 'node:os';
import {parseArgs} from 'node:util';
import {loadCases, type RecordedCase} from './cases.js';
import {explain} from './explain.js';
import {replayCase, type Mismatch} from './replay-case.js';

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    jobs: {type: 'string', default: String(availableParallelism() + 1)},
    patience: {type: 'string', default: '5000'},
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function countGivenTo(option: 'jobs' | 'patience'): number {
  return /^[1-9]\d*$/.test(values[option]) ? Number(values[option]) : refuse(`--${option} takes a number above 0`);
}

const jobs = countGivenTo('jobs');
const patience = countGivenTo('patience');

/** A busy machine may cost a few cases their race. More failures than this are the program's own, and all count. */
const MOST_RETRIES = 5;

async function replaySideBySide(cases: readonly RecordedCase[]): Promise<Map<RecordedCase, Mismatch>> {
  const failures = new Map<RecordedCase, Mismatch>();
  const waiting = cases.values();
  const work = async () => {
    for (const recorded of waiting) {
      const mismatch = await replayCase(recorded, patience);
      if (mismatch) failures.set(recorded, mismatch);
    }
  };
  await Promise.all(Array.from({length: jobs}, work));
  return failures;
}

/** Some cases race against `sleep`, and lose on a busy machine. Those that pass alone leave `failures`. */
async function retryAlone(failures: Map<RecordedCase, Mismatch>): Promise<void> {
  for (const [recorded, {place}] of failures) {
    if (await replayCase(recorded, patience)) continue;
    console.log(`RETRIED ${recorded.name}: failed at ${place} beside other cases, and passed alone`);
    failures.delete(recorded);
  }
}

const patterns = positionals.map(source => new RegExp(source));
const cases = loadCases().filter(({name}) => patterns.length === 0 || patterns.some(pattern => pattern.test(name)));
if (cases.length === 0) refuse(`no case matches ${positionals.join(' or ')}`);

console.log(`Replaying ${cases.length} cases, ${jobs} at a time`);
const failures = await replaySideBySide(cases);
if (jobs > 1 && failures.size <= MOST_RETRIES) await retryAlone(failures);
for (const [recorded, mismatch] of failures) console.log(`${explain(recorded, mismatch)}\n`);
console.log(`${cases.length - failures.size} passed, ${failures.size} failed`);
process.exit(failures.size === 0 ? 0 : 1);
