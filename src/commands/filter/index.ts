import {UserError} from '../../base/user-error.js';
import type {Options} from '../../options/options.js';
import {engineFor} from '../../runtime/list/engines.js';
import type {OpenIntake, Source} from '../../runtime/list/sources.js';
import type {createEngine} from '../../search/engine.js';
import {outputOfAll} from '../../search/output.js';
import {now} from '../../search/steps.js';
import type {Engine, Items, Result, SearchRequest} from '../../search/types.js';
import {writeOutput} from '../../terminal/output.js';
import {fromByteString, type ByteString} from '../../text/byte-string.js';
import {LINE_FEED} from '../../text/lines.js';
import {printError, Status} from '../program.js';

type Filtering = {
  readonly engine: Engine;
  readonly nextResult: () => Promise<Result>;
  readonly fail: (message: string) => void;
};

/** Takes the matches, each with its terminator. They are valid only until it settles. */
type Write = (records: Iterable<Uint8Array>) => Promise<void>;

const terminatorOf = ({print0}: Options) => (print0 ? 0 : LINE_FEED);

function passedOver(folder: ByteString, reason?: string): void {
  if (reason !== undefined) printError(`cannot read ${fromByteString(folder)}: ${reason}`);
}

const needsNumbers = ({table, grep, acceptNth}: Options) =>
  table !== undefined ||
  grep !== undefined ||
  (acceptNth?.kind === 'template' && acceptNth.parts.some(part => part.type === 'ordinal'));

function requestOf({filter = '', regex, sort, nth, withNth, headerLines, typos}: Options): SearchRequest {
  return {query: filter, regex, sort, nth, withNth, headerLines, typos, excluded: {generation: 0, items: new Set()}};
}

/** An engine whose results queue up to be awaited. With `discards`, each covers only the items since the last. */
function startEngine(options: Options, create: typeof createEngine, discards: boolean): Filtering {
  const queue: (Result | Error)[] = [];
  let wake: (() => void) | undefined;
  const push = (outcome: Result | Error) => {
    queue.push(outcome);
    wake?.();
  };
  const fail = (message: string) => push(new UserError(message));
  const engine = create(
    {
      ...options,
      exhaustive: true,
      keepsOnlyMatches: options.bench === 0,
      mayRenumber: !needsNumbers(options),
      mayBlock: !discards,
    },
    {
      onResult(result) {
        if (discards) engine.discardBefore(result.items.end);
        push(result);
      },
      onProgress: () => undefined,
      onFull: fail,
      onError: push,
    },
  );

  async function nextResult(): Promise<Result> {
    for (;;) {
      const outcome = queue.shift();
      if (outcome instanceof Error) throw outcome;
      if (outcome !== undefined) return outcome;
      await new Promise<void>(resolve => (wake = resolve));
    }
  }

  return {engine, nextResult, fail};
}

async function finalResult({nextResult}: Filtering): Promise<Result> {
  for (;;) {
    const result = await nextResult();
    if (result.items.complete) return result;
    result.release();
  }
}

/** Returns how many matches there were. */
async function printMatches(filtering: Filtering, options: Options, streams: boolean, write: Write): Promise<number> {
  for (let total = 0; ;) {
    const result = await (streams ? filtering.nextResult() : finalResult(filtering));
    await write(outputOfAll(result.items, result, options));
    total += result.count;
    result.release();
    if (result.items.complete) return total;
  }
}

/** Repeats the whole search, with the ordering of all matches, and prints how long it takes. */
async function printTimings(filtering: Filtering, options: Options, duration: number): Promise<void> {
  const {count, items} = await finalResult(filtering);
  const times: number[] = [];
  const deadline = now() + duration;
  do {
    const since = now();
    filtering.engine.search(requestOf(options));
    const result = await finalResult(filtering);
    result.at(count - 1);
    result.release();
    times.push(now() - since);
  } while (now() < deadline);

  times.sort((a, b) => a - b);
  const inMilliseconds = (time = 0) => `${time.toFixed(2)} ms`;
  const mean = inMilliseconds(times.reduce((sum, time) => sum + time) / times.length);
  const spread = `least ${inMilliseconds(times[0])}, most ${inMilliseconds(times.at(-1))}`;
  const line = `${times.length} searches: mean ${mean}, ${spread}; ${count} of ${items.end - items.first} items match\n`;
  await writeOutput([Buffer.from(line)]);
}

/** Prints the matches of `--filter` among what the source writes, and gives the exit status. */
export async function runFilter(options: Options, source: Source, write: Write = writeOutput): Promise<number> {
  const {filter = '', regex, sort, tac, sync, tail, bench} = options;
  // With `--typos=fallback` or `--remember`, what comes first is known only at the end of the input.
  const looksAhead = options.typos === 'fallback' || options.remember !== undefined;
  const streams = (!sort || regex) && !tac && !sync && tail === 0 && bench === 0 && !looksAhead;
  const filtering = startEngine(options, await engineFor(options), streams);
  try {
    if (options.printQuery) await writeOutput([Buffer.from(filter), Uint8Array.of(terminatorOf(options))]);
    filtering.engine.search(requestOf(options));
    const open: OpenIntake = settings => filtering.engine.open({...settings, sync: tail > 0});
    source(open, {failed: () => undefined, stopped: filtering.fail, ...(options.browse && {passedOver})});
    if (bench === 0) return (await printMatches(filtering, options, streams, write)) > 0 ? Status.ok : Status.noMatch;
    await printTimings(filtering, options, bench);
    return Status.ok;
  } finally {
    filtering.engine.close();
  }
}

/** Reads a source to its end as the finder would, and lets `inspect` look at its items. */
export async function readAll<T>(options: Options, source: Source, inspect: (items: Items) => T): Promise<T> {
  const filtering = startEngine(options, await engineFor(options), false);
  try {
    filtering.engine.search(requestOf({...options, filter: ''}));
    source(settings => filtering.engine.open({...settings, sync: true}), {
      failed: () => undefined,
      stopped: filtering.fail,
    });
    return inspect((await finalResult(filtering)).items);
  } finally {
    filtering.engine.close();
  }
}
