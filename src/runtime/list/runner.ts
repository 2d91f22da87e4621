import type {Environment} from '../../base/environment.js';
import type {Options} from '../../options/options.js';
import type {createEngine} from '../../search/engine.js';
import type {Reload} from '../../state/state.js';
import type {Shell} from '../../system/shell/shell.js';
import type {Dispatch} from '../store.js';
import {reloadSources} from './reload.js';
import type {Source} from './sources.js';

type Context = {
  readonly options: Options;
  readonly env: Environment;
  readonly shell: Shell;
  readonly dispatch: Dispatch;
  readonly fail: (error: unknown) => void;
};

/** Owns the search engine, and whatever is feeding it. */
export function listRunner({options, env, shell, dispatch, fail}: Context, create: typeof createEngine) {
  let generation = 0;
  let stopSource: (() => void) | undefined;

  const stopped = (message: string) => dispatch({type: 'source-stopped', message});
  const engine = create(options, {
    onResult: result => dispatch({type: 'result', result}),
    onProgress: percent => dispatch({type: 'progress', percent}),
    onFull(message) {
      stop();
      stopped(message);
    },
    onError: fail,
  });

  function stop() {
    stopSource?.();
    stopSource = undefined;
  }

  function read(source: Source, {sync} = {sync: false}) {
    stop();
    const own = ++generation;
    stopSource = source(settings => engine.open({...settings, sync}), {
      failed: command => dispatch({type: 'source-failed', generation: own, command}),
      stopped,
    });
  }

  const sourceOf = reloadSources({options, env, shell});
  const reload = (wanted: Reload) => read(sourceOf(wanted), wanted);

  return {read, reload, search: engine.search, stop, close: engine.close};
}
