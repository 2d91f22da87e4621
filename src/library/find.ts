import {guardProcess, terminalFor} from '../runtime/guard.js';
import {showFinder} from '../screen.js';
import {createFeed} from './feed.js';
import {optionsOf} from './settings.js';
import {startFinder} from './start.js';
import type {Choice, Items, SharedOptions, TextFor} from './types.js';

export type FindOptions<Item> = SharedOptions<Item> & {
  /** Closes the finder as esc does: the promise resolves, with `aborted`. */
  readonly signal?: AbortSignal;
};

type OptionsArgument<Item> = [Item] extends [string]
  ? [options?: FindOptions<Item>]
  : [options: FindOptions<Item> & TextFor<Item>];

/** Lets the user choose on the terminal, which it gives back as it found it. */
export async function find<Item>(items: Items<Item>, ...[options]: OptionsArgument<Item>): Promise<Choice<Item>> {
  const {signal, ...given}: FindOptions<Item> = options ?? {};
  const parsed = optionsOf(given);
  if (signal?.aborted) return {selected: [], query: parsed.query, key: undefined, aborted: true};

  const feed = createFeed(items);
  const terminal = terminalFor(parsed);
  const cleanUps = [feed.close, () => terminal?.close()];
  let caught: NodeJS.Signals | undefined;
  try {
    const {finder, choose} = await startFinder(feed, () => given, {
      terminal,
      loadScreen: () => showFinder,
    });
    const abort = () => finder.dispatch({type: 'interrupt'});
    signal?.addEventListener('abort', abort);
    const unguard = guardProcess(finder, terminal, name => (caught = name));
    cleanUps.push(finder.close, unguard, () => signal?.removeEventListener('abort', abort));
    const choice = choose();
    if (signal?.aborted) abort();
    return await choice;
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
    // Listening must not make the caller immune to a signal that would have ended it.
    if (caught !== undefined && process.listenerCount(caught) === 0) process.kill(process.pid, caught);
  }
}
