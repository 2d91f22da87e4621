import type {Options} from '../../options/options.js';
import {createEngine as createPlainEngine} from '../../search/engine.js';
import type {Engine, EngineSettings, Identity, Result} from '../../search/types.js';
import type {Reload} from '../../state/effects.js';
import {firstReload} from '../../state/list/source.js';
import type {State} from '../../state/state.js';
import type {Runner} from '../runner.js';
import type {Dispatch} from '../store.js';
import type {OpenIntake, Source} from './sources.js';
import type {CreateEngine} from './wrap-engine.js';

/** What a source is wanted for: the reload, with the query in its command, and the options in force. */
export type SourceRequest = Reload & {readonly options: Options};

/** Where a controller's items come from. */
export type List = {
  /** The first request is from `host` or `query`, unless a reload is bound to `start`. */
  readonly sourceFor: (request: SourceRequest) => Source;
  /** Whether each query makes a list of its own, in place of filtering one. */
  readonly listsByQuery?: boolean;
};

type Settings = {
  readonly options: Options;
  readonly list: List;
  readonly createEngine?: CreateEngine | undefined;
  readonly dispatch: Dispatch;
  readonly fail: (error: unknown) => void;
};

/** The settings that are fixed when an engine is created. The others come with each request. */
const FIXED_SETTINGS: readonly (keyof EngineSettings)[] = [
  'extended',
  'exact',
  'case',
  'literal',
  'algo',
  'scheme',
  'tiebreak',
  'tac',
  'delimiter',
  'ansi',
  'tail',
  'threads',
];

/** Owns the search engine, whatever is feeding it, and its results. */
export function listRunner({createEngine = createPlainEngine, dispatch, fail, ...given}: Settings) {
  let {list} = given;
  let engine: Engine | undefined;
  let newSettings: Options | undefined = given.options;
  let request: Result['request'] | undefined;
  let stopSource: (() => void) | undefined;
  const identities = new Map<number, Identity>();
  /** Results are tracked by their `release` function, since the reducer holds modified copies of them. */
  const unreleased = new Set<Result['release']>();

  const stopped = (message: string) => dispatch({type: 'source-stopped', message});

  function onResult(result: Result) {
    const {generation} = result.items;
    for (const older of identities.keys()) if (older < generation) identities.delete(older);
    const identity = identities.get(generation);
    unreleased.add(result.release);
    dispatch({type: 'result', result: identity ? {...result, items: {...result.items, identity}} : result});
  }

  function currentEngine(): Engine {
    if (engine !== undefined && newSettings === undefined) return engine;
    engine?.close();
    engine = createEngine(newSettings ?? given.options, {
      onResult,
      onInput: () => dispatch({type: 'input-arrived'}),
      onProgress: percent => dispatch({type: 'progress', percent}),
      onFull(message) {
        stop();
        stopped(message);
      },
      onError: fail,
    });
    newSettings = undefined;
    if (request !== undefined) engine.search(request);
    return engine;
  }

  function stop() {
    stopSource?.();
    stopSource = undefined;
  }

  function read(wanted: SourceRequest, generation: number) {
    stop();
    const {open} = currentEngine();
    const openIntake: OpenIntake = ({identity, ...settings} = {}) => {
      if (identity !== undefined) identities.set(generation, identity);
      return open({...settings, sync: wanted.sync, generation});
    };
    const failed = (command: string) => dispatch({type: 'source-failed', generation, command});
    stopSource = list.sourceFor(wanted)(openIntake, {failed, stopped});
  }

  const runner: Runner = {
    handlers: {
      search: effect => engine?.search((request = effect.request)),
      reload: effect => read(effect, effect.generation),
      order: ({order, rank}) => void order.extend(rank).then(() => dispatch({type: 'ordered'}), fail),
    },
    stop,
    close() {
      engine?.close();
    },
  };

  return {
    ...runner,
    start: (state: State) => read({...firstReload(state), options: state.options}, 1),
    current: () => list,
    replace: (next: List) => void (list = next),

    /** Returns whether the change needs a new engine. If so, the list must be read again. */
    reconfigure(options: Options, changed: Partial<Options>): boolean {
      const needsEngine = FIXED_SETTINGS.some(name => name in changed);
      if (needsEngine) newSettings = options;
      return needsEngine;
    },

    releaseAllBut(used: readonly Result[]): void {
      for (const release of unreleased) {
        if (used.some(result => result.release === release)) continue;
        unreleased.delete(release);
        release();
      }
    },
  };
}
