import {messageOf} from '../base/user-error.js';
import type {Finder} from '../runtime/finder.js';
import {guardProcess, terminalFor} from '../runtime/guard.js';
import {writeSummary} from '../runtime/summary.js';
import {showFinder} from '../screen.js';
import type {AppEvent} from '../state/events.js';
import {checkType} from './checks.js';
import {ProgramList} from './program-list.js';
import {optionsOf} from './settings.js';
import {choiceOf, runAndRecord, startFinder} from './start.js';
import type {Choice, Declared, ItemSource, SharedOptions, WithText} from './types.js';

export type FindOptions<Item> = SharedOptions<Item> & {
  /** Closes the finder as esc does: the promise resolves, with `aborted`. */
  readonly signal?: AbortSignal;
  /** A question. It is the header, and stays on the screen as one line with the answer. */
  readonly summary?: string;
};

/** Keys that are still queued when one `find` ends go to the next `find`, if that starts within this time. */
const NEXT_QUESTION_MS = 1000;

/** The keys left over from the last `find`. Like the terminal that they came from, they belong to the whole process. */
let typedAhead: {readonly keys: readonly AppEvent[]; readonly at: number} | undefined;

function takeTypedAhead(): readonly AppEvent[] {
  const {keys = [], at = 0} = typedAhead ?? {};
  typedAhead = undefined;
  return Date.now() - at < NEXT_QUESTION_MS ? keys : [];
}

/** Lets the user choose on the terminal, which it gives back as it found it. */
export function find<Item>(items: ItemSource<Item>, options: FindOptions<Item> & WithText<Item>): Promise<Choice<Item>>;
export function find<Item extends string>(items: ItemSource<Item>, options?: FindOptions<Item>): Promise<Choice<Item>>;
export function find<Item, Options extends FindOptions<Item> = FindOptions<Item>>(
  items: ItemSource<Item>,
  options: Declared<Options>,
): Promise<Choice<Item>>;
export async function find<Item>(items: ItemSource<Item>, options?: FindOptions<Item>): Promise<Choice<Item>> {
  const {signal, summary, ...rest} = options ?? {};
  checkType('summary', summary, 'string');
  const given = summary === undefined ? rest : {...rest, header: [summary, rest.header || []].flat().join('\n')};
  const parsed = optionsOf(given);
  let finder: Finder | undefined;
  const settings = {...given, items};
  const list = new ProgramList(
    () => settings,
    (error, origin) =>
      origin === 'function'
        ? finder?.dispatch({type: 'source-stopped', message: messageOf(error)})
        : finder?.fail(error),
  );
  if (signal?.aborted) return {selected: [], query: parsed.query, key: undefined, aborted: true};

  const terminal = terminalFor(parsed);
  const cleanUps = [() => terminal?.close()];
  let caught: NodeJS.Signals | undefined;
  try {
    finder = await startFinder(parsed, list, () => given, {terminal, loadScreen: () => showFinder});
    const abort = () => finder?.dispatch({type: 'interrupt'});
    signal?.addEventListener('abort', abort);
    const unguard = guardProcess(finder, terminal, name => (caught = name));
    cleanUps.push(finder.close, unguard, () => signal?.removeEventListener('abort', abort));
    finder.dispatch({
      type: 'host',
      hasRenderer: typeof given.preview === 'function',
      validates: given.validate !== undefined,
      itemHeight: undefined,
    });
    const running = runAndRecord(finder);
    if (signal?.aborted) abort();
    finder.dispatchAll(takeTypedAhead());
    const ending = await running;
    terminal?.close();
    if ('chosen' in ending) {
      typedAhead = {keys: finder.waiting().filter(({type}) => type === 'key'), at: Date.now()};
      if (summary !== undefined) writeSummary(summary, ending.items, ending.chosen, parsed);
    }
    return choiceOf(ending);
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
    // Raise the signal again: our listener has kept it from ending the caller's process.
    if (caught !== undefined && process.listenerCount(caught) === 0) process.kill(process.pid, caught);
  }
}
