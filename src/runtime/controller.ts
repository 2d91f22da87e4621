import {loadNow} from '../base/load-now.js';
import {settleable} from '../base/settleable.js';
import type {Options} from '../options/options.js';
import type {Result} from '../search/types.js';
import {isPreviewEffect, type Effect, type Ending} from '../state/effects.js';
import type {AppEvent} from '../state/events.js';
import {initialState, type StartSettings} from '../state/initial.js';
import type {State} from '../state/state.js';
import {createEventQueue} from './event-queue.js';
import {createFrames} from './frames.js';
import {listRunner, type List} from './list/runner.js';
import type {CreateEngine} from './list/wrap-engine.js';
import type {EffectHandlers, Runner} from './runner.js';
import {createStore, type Store} from './store.js';
import {timerRunner} from './timers.js';

export type ControllerSettings = Omit<StartSettings, 'listsByQuery'> & {
  readonly list: List;
  readonly createEngine?: CreateEngine;
};

/** The reducer, its store and a list. `getState` gives the state to draw: never one from the middle of a chain. */
export type Controller = Store & {
  /** The newest state, which may be from the middle of a chain. */
  readonly latest: () => State;
  /** Queues events that arrived together, so that they share a frame. */
  readonly dispatchAll: (events: readonly AppEvent[]) => void;
  /** The events that the reducer has not taken yet. */
  readonly waiting: () => readonly AppEvent[];
  readonly setList: (list: List) => void;
  /** Applies only the options that differ from the last ones given. The query has its own event. */
  readonly setOptions: (options: Options) => void;
  /** Adds a runner, such as the terminal or the shell. Its handlers replace any earlier ones for the same effects. */
  readonly attach: (runner: Runner) => void;
  /** Reads the list and runs the first events. It settles once the finder has stopped. */
  readonly run: () => Promise<Ending>;
  readonly end: (ending: Ending) => void;
  /** Stops the finder with an error. */
  readonly fail: (error: unknown) => void;
  readonly isStopped: () => boolean;
  /** Stops the finder and releases all its resources, synchronously. */
  readonly close: () => void;
};

/** These effects park the agenda, so the controller answers them itself if no runner handles them. */
const AWAITED: readonly Effect['type'][] = [
  'execute',
  'execute-silent',
  'become',
  'transform',
  'call',
  'edit',
  'grep-folder',
];

/** Creates a controller synchronously. Nothing starts before `run`. */
export function createController(options: Options, settings: ControllerSettings): Controller {
  const first = initialState(options, {...settings, listsByQuery: settings.list.listsByQuery === true});
  const queue = createEventQueue();
  const store = createStore(first, effect => (isPreviewEffect(effect) ? afterFrame.push(effect) : perform(effect)));
  const frames = createFrames(store, queue.waiting);
  const ending = settleable<Ending>();
  const runners: Runner[] = [];
  const handlers: EffectHandlers = {end: effect => end(effect.ending)};
  /** Preview effects are put off until the frame is drawn, since nothing waits for them. */
  const afterFrame: Effect[] = [];
  let phase: 'new' | 'idle' | 'reducing' | 'stopped' = 'new';
  let given = options;

  function perform(effect: Effect) {
    const handle = handlers[effect.type] as ((effect: Effect) => void) | undefined;
    if (handle !== undefined) handle(effect);
    else if (AWAITED.includes(effect.type)) {
      dispatchAll([{type: 'complaint', message: `${effect.type} is not available here`}, {type: 'resume'}]);
    }
  }

  function reduceWaiting() {
    phase = 'reducing';
    for (let event; !isStopped() && (event = queue.take(store.getState())) !== undefined;) store.dispatch(event);
    if (isStopped()) return;
    phase = 'idle';
    frames.update();
    // React has queued the frame as a microtask by now.
    queueMicrotask(() => safely(catchUp));
  }

  function catchUp() {
    for (const effect of afterFrame.splice(0)) if (!isStopped()) perform(effect);
    if (!isStopped()) list.releaseAllBut(resultsIn([store.getState(), ...frames.inUse()], queue.waiting()));
  }

  function dispatchAll(events: readonly AppEvent[]) {
    for (const event of events) queue.add(event);
    if (phase === 'idle') safely(reduceWaiting);
  }

  function safely(work: () => void) {
    try {
      work();
    } catch (error) {
      fail(error);
    }
  }

  function stop(settle?: () => void) {
    phase = 'stopped';
    for (const owner of [frames, ...runners]) owner.stop();
    settle?.();
  }

  function attach(runner: Runner) {
    runners.push(runner);
    Object.assign(handlers, runner.handlers);
  }

  const isStopped = () => phase === 'stopped';
  const end = (how: Ending) => stop(() => ending.resolve(how));
  const fail = (error: unknown) => stop(() => ending.reject(error));
  const dispatch = (event: AppEvent) => dispatchAll([event]);
  const list = listRunner({options, list: settings.list, createEngine: settings.createEngine, dispatch, fail});
  attach(list);
  attach(timerRunner(store.getState, dispatch));

  function setList(next: List) {
    list.replace(next);
    dispatch({type: 'items', listsByQuery: next.listsByQuery === true});
  }

  return {
    getState: frames.getState,
    subscribe: frames.subscribe,
    latest: store.getState,
    waiting: queue.waiting,
    dispatch,
    dispatchAll,
    attach,
    end,
    fail,
    isStopped,
    setList,
    setOptions(next) {
      const changed = differences(given, next);
      given = next;
      if (Object.keys(changed).length === 0) return;
      dispatch({type: 'options', changed});
      if (list.reconfigure(next, changed)) setList(list.current());
    },
    run() {
      safely(() => list.start(first));
      queue.add({type: 'launch'});
      if (!isStopped()) safely(reduceWaiting);
      return ending.promise;
    },
    close() {
      stop();
      for (const runner of runners) runner.close?.();
    },
  };
}

function differences(before: Options, after: Options): Partial<Options> {
  const isChanged = ([name, value]: [string, unknown]) =>
    name !== 'query' && !loadNow('node:util').isDeepStrictEqual(value, before[name as keyof Options]);
  return Object.fromEntries(Object.entries(after).filter(isChanged));
}

function resultsIn(states: readonly State[], waiting: readonly AppEvent[]): Result[] {
  const events = [...states.flatMap(({search}) => search.postponed ?? []), ...waiting];
  return [
    ...states.map(({search}) => search.result),
    ...events.flatMap(event => (event.type === 'result' ? event.result : [])),
  ];
}
