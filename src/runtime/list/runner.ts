import type {Options} from '../../options/options.js';
import {createEngine as createPlainEngine} from '../../search/engine.js';
import {Scheduler} from '../../search/scheduler.js';
import type {Engine, Identity, Result} from '../../search/types.js';
import type {Reload} from '../../state/effects.js';
import {selectMatches, type SelectionOutcome} from '../../state/list/select-matches.js';
import {firstReload, needsNewEngine} from '../../state/list/source.js';
import type {State} from '../../state/state.js';
import type {Runner} from '../runner.js';
import type {Dispatch} from '../store.js';
import type {OpenIntake, Source} from './sources.js';
import {perInput, type CreateEngine} from './wrap-engine.js';

/** What a source is wanted for: the reload, with the query in its command, and the options in force. */
export type SourceRequest = Reload & {readonly options: Options};

/** Where a controller's items come from. */
export type ListProvider = {
  /** The first request is from `host` or `query`, unless a reload is bound to `start`. */
  readonly sourceFor: (request: SourceRequest) => Source;
  /** Whether each query makes a list of its own, in place of filtering one. */
  readonly listsByQuery?: boolean;
};

type Settings = {
  readonly list: ListProvider;
  readonly createEngine?: CreateEngine | undefined;
  readonly dispatch: Dispatch;
  readonly fail: (error: unknown) => void;
};

/** Owns the search engine, whatever is feeding it, and its results. */
export function listRunner({createEngine = createPlainEngine, dispatch, fail, ...given}: Settings) {
  let {list} = given;
  let engine: Engine | undefined;
  let engineOptions: Options | undefined;
  let request: Result['request'] | undefined;
  let stopSource: (() => void) | undefined;
  const identities = perInput<Identity>();
  /** Results are tracked by their `release` function, since the reducer holds modified copies of them. */
  const unreleased = new Set<Result['release']>();

  const selector = new Scheduler<SelectionOutcome>({
    onDone: selected => dispatch({type: 'resume', selected}),
    onError: fail,
  });

  const stopped = (message: string) => dispatch({type: 'source-stopped', message});

  function onResult(result: Result) {
    const identity = identities.forResult(result);
    unreleased.add(result.release);
    dispatch({type: 'result', result: identity ? {...result, items: {...result.items, identity}} : result});
  }

  function engineFor(options: Options): Engine {
    if (engine && engineOptions && !needsNewEngine(engineOptions, options)) return engine;
    engine?.close();
    engineOptions = options;
    engine = createEngine(options, {
      onResult,
      onInput: () => dispatch({type: 'input-arrived'}),
      onProgress: percent => dispatch({type: 'progress', percent}),
      onFull(message) {
        stopReading();
        stopped(message);
      },
      onError: fail,
    });
    if (request !== undefined) engine.search(request);
    return engine;
  }

  function stopReading() {
    stopSource?.();
    stopSource = undefined;
  }

  function read(wanted: SourceRequest, generation: number) {
    stopReading();
    const {open} = engineFor(wanted.options);
    const openIntake: OpenIntake = ({identity, ...settings} = {}) => {
      if (identity !== undefined) identities.set(generation, identity);
      return open({...settings, sync: wanted.sync, generation});
    };
    const failed = (command: string) => dispatch({type: 'source-failed', generation, command});
    stopSource = list.sourceFor(wanted)(openIntake, {failed, stopped});
  }

  function replace(next: ListProvider) {
    list = next;
    dispatch({type: 'items', listsByQuery: next.listsByQuery === true});
  }

  const runner: Runner = {
    handlers: {
      search: effect => engine?.search((request = effect.request)),
      reload: effect => read(effect, effect.generation),
      order: ({order, rank}) => void order.extend(rank).then(() => dispatch({type: 'ordered'}), fail),
      'select-matches': ({job}) => selector.start(selectMatches(job)),
    },
    stop() {
      stopReading();
      selector.cancel();
    },
    close() {
      engine?.close();
    },
  };

  return {
    ...runner,
    start: (state: State) => read({...firstReload(state), options: state.options}, 1),
    replace,

    releaseAllBut(used: readonly Result[]): void {
      for (const release of unreleased) {
        if (used.some(result => result.release === release)) continue;
        unreleased.delete(release);
        release();
      }
    },
  };
}
