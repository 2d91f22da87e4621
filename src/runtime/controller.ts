import {withResolvers} from '../base/promises.js';
import type {Options} from '../options/options.js';
import type {Result} from '../search/types.js';
import type {Effect, Ending} from '../state/effects.js';
import type {AppEvent} from '../state/events.js';
import {initialState, type StartSettings} from '../state/initial.js';
import type {State} from '../state/state.js';
import type {Step} from '../state/step.js';
import {createFrames, type Frames} from './frames.js';
import {listRunner, type ListProvider} from './list/runner.js';
import type {CreateEngine} from './list/wrap-engine.js';
import type {EffectHandlers, Runner} from './runner.js';
import {createStore, type Store} from './store.js';
import {timerRunner} from './timers.js';

type ControllerSettings = Omit<StartSettings, 'listsByQuery'> & {
  readonly list: ListProvider;
  readonly createEngine?: CreateEngine;
};

/** The reducer, its store and a list. */
export type Controller = Store &
  Frames & {
    readonly setList: (list: ListProvider) => void;
    /** Adds a runner, such as the terminal or the shell. Its handlers replace any earlier ones for the same effects. */
    readonly attach: (runner: Runner) => void;
    /** Reads the list and runs the first events. It settles once the finder has stopped. */
    readonly run: () => Promise<Ending>;
    readonly end: (ending: Ending) => void;
    /** Stops the finder with an error. */
    readonly fail: (error: unknown) => void;
    /** Stops the finder and releases all its resources, synchronously. */
    readonly close: () => void;
  };

/** Creates a controller synchronously. Nothing starts before `run`. */
export function createController(options: Options, settings: ControllerSettings): Controller {
  const first = initialState(options, {...settings, listsByQuery: settings.list.listsByQuery === true});
  const ending = withResolvers<Ending>();
  const {start, stop: stopStore, ...store} = createStore(first, {onStep, onIdle, onError: fail});
  const frames = createFrames(store);
  const list = listRunner({...settings, dispatch: store.dispatch, fail});
  const runners = createRunners(store, [list, timerRunner(store.dispatch), {handlers: {end: how => end(how.ending)}}]);

  function onStep({state, effects}: Step) {
    for (const effect of effects) runners.perform(effect);
    frames.note(state);
  }

  function onIdle() {
    frames.update();
    // React has queued the frame as a microtask by now, so this comes after it.
    Promise.resolve().then(afterFrame).catch(fail);
  }

  function afterFrame() {
    runners.performDeferred();
    if (!store.isStopped()) list.releaseAllBut(resultsIn([store.latest(), ...frames.inUse()], store.waiting()));
  }

  function stop() {
    stopStore();
    frames.stop();
    runners.stop();
  }

  function end(how: Ending) {
    stop();
    ending.resolve(how);
  }

  function fail(error: unknown) {
    stop();
    ending.reject(error);
  }

  function run() {
    try {
      list.start(first);
      start();
    } catch (error) {
      fail(error);
    }
    return ending.promise;
  }

  function close() {
    stop();
    runners.close();
  }

  const {getState, subscribe} = frames;
  return {...store, getState, subscribe, setList: list.replace, attach: runners.attach, run, end, fail, close};
}

/** These effects park the agenda, so they must be answered even if no runner handles them. */
const AWAITED: readonly Effect['type'][] = [
  'execute',
  'execute-silent',
  'become',
  'transform',
  'call',
  'edit',
  'grep-folder',
];

/** Hands each effect to the runner that handles it. */
function createRunners({dispatchAll, isStopped}: Store, own: readonly Runner[]) {
  const runners: Runner[] = [];
  const handlers: EffectHandlers = {};
  const deferred: Effect[] = [];

  function attach(runner: Runner) {
    runners.push(runner);
    Object.assign(handlers, runner.handlers);
  }

  function performNow(effect: Effect) {
    const handle = handlers[effect.type] as ((effect: Effect) => void) | undefined;
    if (handle !== undefined) handle(effect);
    else if (AWAITED.includes(effect.type)) {
      dispatchAll([{type: 'error', message: `${effect.type} is not available here`}, {type: 'resume'}]);
    }
  }

  own.forEach(attach);
  return {
    attach,
    /** Preview effects are put off until the frame is drawn, since nothing waits for them. */
    perform: (effect: Effect) => (effect.type.startsWith('preview-') ? deferred.push(effect) : performNow(effect)),
    performDeferred: () => deferred.splice(0).forEach(effect => isStopped() || performNow(effect)),
    stop: () => runners.forEach(runner => runner.stop?.()),
    close: () => runners.forEach(runner => runner.close?.()),
  };
}

function resultsIn(states: readonly State[], waiting: readonly AppEvent[]): Result[] {
  const events = [...states.flatMap(({search}) => search.postponed ?? []), ...waiting];
  return [
    ...states.map(({search}) => search.result),
    ...events.flatMap(event => (event.type === 'result' ? event.result : [])),
  ];
}
