import {isDeepStrictEqual} from 'node:util';
import type {Size} from '../base/geometry.js';
import {asError} from '../base/user-error.js';
import type {ActionCall} from '../grammar/bindings.js';
import type {Options} from '../options/options.js';
import type {Finder} from '../runtime/finder.js';
import type {HostEvent} from '../state/events.js';
import {currentItem, hasResult} from '../state/list/list.js';
import type {State} from '../state/state.js';
import {withSource} from '../state/step.js';
import {rowsInView} from '../state/view/list.js';
import {createEmbeddedTerminal, type EmbeddedTerminal} from './embedded-terminal.js';
import {ProgramList, type ErrorSource} from './program-list.js';
import {Reporter, type ChangeHandlers} from './reporter.js';
import {choiceOf, runAndRecord, startFinder, valueOf} from './start.js';
import type {Choice, Settings} from './types.js';

export type FinderCallbacks<Item> = ChangeHandlers<Item> & {
  readonly onAccept?: (choice: Choice<Item>) => void;
  readonly onAbort?: (choice: Choice<Item>) => void;
};

/** All that one render gives. */
type RenderInput<Item> = {
  readonly settings: Settings<Item>;
  readonly options: Options;
  readonly query: string;
  readonly size: Size;
  readonly host: HostEvent;
  readonly handlers: FinderCallbacks<Item>;
};

type FinderSnapshot = {
  /** Undefined until the controller has something to draw. */
  readonly state?: State;
  /** Why the last list could not be made. The finder lives on. */
  readonly listError?: Error;
  /** What has ended the finder, to be thrown in the host's tree. */
  readonly failure?: {readonly error: unknown};
  readonly hasEnded?: boolean;
};

/** Only these are applied, so that what actions have done to the others is kept. */
function changedOptions(before: Options, after: Options): Partial<Options> {
  if (before === after) return {};
  const isChanged = ([name, value]: [string, unknown]) => !isDeepStrictEqual(value, before[name as keyof Options]);
  return Object.fromEntries(Object.entries(after).filter(isChanged));
}

/** A finder inside another Ink program, as a store for React. New props reach its controller as events. */
export class EmbeddedFinder<Item> {
  readonly #terminal: EmbeddedTerminal;
  readonly #reporter: Reporter<Item>;
  readonly #listeners = new Set<() => void>();
  #given: RenderInput<Item>;
  /** The props that the controller has last been given. */
  #applied: RenderInput<Item>;
  #running: {readonly finder: Finder; readonly list: ProgramList<Item>} | undefined;
  #earlyCalls: ActionCall[][] = [];
  /** `busy` while the controller is loading an array, and `behind` while a newer list is waiting to be handed over. */
  #handover: 'idle' | 'busy' | 'behind' = 'idle';
  #snapshot: FinderSnapshot = {};

  constructor(given: RenderInput<Item>) {
    this.#given = this.#applied = given;
    this.#terminal = createEmbeddedTerminal(given.size);
    this.#reporter = new Reporter(given.query, () => this.#given.handlers);
  }

  readonly getSnapshot = (): FinderSnapshot => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Takes the terminal input that the host's Ink has read. */
  readonly feed = (text: string): void => {
    if (this.#snapshot.hasEnded) return;
    const pass = () => {
      this.#handOverList();
      this.#terminal.feed(text);
    };
    if (this.#given.options.input) pass();
    // The host builds its query from the same keys, and that query must arrive first.
    else setImmediate(pass);
  };

  run(calls: ActionCall[]): void {
    this.#handOverList();
    if (this.#running === undefined) this.#earlyCalls.push(calls);
    else this.#running.finder.dispatch({type: 'actions', calls});
  }

  /** Returns a function that stops it. React may start it again, as its strict mode does. */
  start(): () => void {
    const stopper = new AbortController();
    if (!this.#snapshot.hasEnded) {
      this.#work(stopper.signal).catch((error: unknown) => this.#publish({failure: {error}}));
    }
    return () => {
      stopper.abort();
      this.#terminal.close();
      this.#running?.finder.close();
      this.#running = undefined;
    };
  }

  update(given: RenderInput<Item>): void {
    this.#given = given;
    if (this.#running === undefined || this.#running.finder.isStopped()) return;
    const {finder, list} = this.#running;
    const before = this.#applied;
    this.#applied = given;
    this.#terminal.resize(given.size);
    if (!isDeepStrictEqual(given.host, before.host)) finder.dispatch(given.host);
    const changed = changedOptions(before.options, given.options);
    if (Object.keys(changed).length > 0) finder.dispatch({type: 'options', changed});
    const {query} = given;
    if (query !== before.query && this.#reporter.isOwnChange(query)) finder.dispatch({type: 'query', text: query});
    this.#updateItems(finder, list);
  }

  #updateItems(finder: Finder, list: ProgramList<Item>): void {
    const shown = finder.getState();
    const current = currentItem(shown);
    const currentValue = () => (current === undefined ? undefined : valueOf<Item>(shown.search.result.items, current));
    const before = currentValue();
    const difference = list.update(list.isArray ? rowsInView(shown).map(({index}) => index) : []);
    if (difference === 'list') {
      // Each list cancels the search of the last, so arrays that come faster than that would never be shown.
      const mayWait = this.#handover !== 'idle' && list.isArray;
      this.#handover = 'behind';
      if (!mayWait) this.#handOverList();
    }
    const {preview} = this.#given.settings;
    if (difference === 'values' && typeof preview === 'function' && !isDeepStrictEqual(before, currentValue())) {
      finder.dispatch({type: 'actions', calls: [{name: 'refresh-preview'}]});
    }
  }

  /** Hands the newest list to the controller, unless it has it already. */
  #handOverList(): void {
    if (this.#handover !== 'behind' || this.#running === undefined) return;
    const {finder, list} = this.#running;
    this.#handover = list.isArray ? 'busy' : 'idle';
    finder.setList(list.forController());
  }

  async #work(stopped: AbortSignal): Promise<void> {
    const {options, query, host} = (this.#applied = this.#given);
    const settings = () => this.#given.settings;
    const list = new ProgramList(settings, (error, origin) => this.#onListError(error, origin));
    const finder = await startFinder({...options, query}, list, settings, {
      terminal: this.#terminal,
      loadScreen: () => () => () => undefined,
    });
    if (stopped.aborted) {
      finder.close();
      return;
    }

    finder.subscribe(() => {
      this.#show(finder.getState());
      if (finder.latest().search.source.reading) return;
      if (this.#handover === 'busy') this.#handover = 'idle';
      else this.#handOverList();
    });
    finder.dispatch(host);
    const running = runAndRecord(finder);
    this.#running = {finder, list};
    this.update(this.#given);
    for (const calls of this.#earlyCalls.splice(0)) this.run(calls);

    const ending = await running;
    // Keys that arrived together with the final one have not been drawn yet.
    if (ending.kind !== 'answer') this.#show(finder.latest());
    this.#publish({hasEnded: true});
    const choice = choiceOf<Item>(ending);
    this.#given.handlers[choice.aborted ? 'onAbort' : 'onAccept']?.(choice);
  }

  #onListError(error: unknown, origin: ErrorSource): void {
    if (origin === 'iterable') return this.#running?.finder.fail(error);
    const listError = asError(error);
    this.#publish({listError});
    this.#running?.finder.dispatch({type: 'source-stopped', message: listError.message});
  }

  #show(state: State): void {
    // Taking in another array is over in a moment, which is not worth a spinner.
    const isBrief = this.#running?.list.isArray === true && hasResult(state);
    this.#publish({state: isBrief ? withSource(state, {reading: false}) : state});
    this.#reporter.report(state);
  }

  #publish(changed: FinderSnapshot): void {
    this.#snapshot = {...this.#snapshot, ...changed};
    for (const listener of this.#listeners) listener();
  }
}
