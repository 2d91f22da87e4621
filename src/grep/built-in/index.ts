import type {Worker} from 'node:worker_threads';
import type {Environment} from '../../base/environment.js';
import {loadNow} from '../../base/load-now.js';
import type {GrepSearcher} from '../types.js';
import type {Batch} from './search.js';
import type {WorkerMessage} from './worker.js';

/** The bundles of both the command and the library lie one folder below this script. */
const workerScript = () => new URL('../grep-worker.cjs', import.meta.url);

/** Searches on a thread. One that is still busy is ended for the next search, and one that has finished is used again. */
export function builtInSearcher(env: Environment, script = workerScript()): GrepSearcher {
  let idle: Worker | undefined;

  // Left to itself, Node would open the process's own streams for the worker, and make them non-blocking.
  const startWorker = () =>
    new (loadNow('node:worker_threads').Worker)(script, {env, execArgv: [], stdout: true, stderr: true});

  const search: GrepSearcher['search'] = (request, {onHits, onWarning, onEnd}) => {
    const worker = idle ?? startWorker();
    const send = (message: WorkerMessage) => worker.postMessage(message);
    let isOver = false;

    function release() {
      isOver = true;
      worker.off('message', onBatch);
    }

    function onBatch({hits, warnings, isLast, error}: Batch) {
      for (const warning of warnings) if (!isOver) onWarning(warning);
      if (hits.length > 0 && !isOver) onHits(hits);
      if (isOver) return;
      if (!isLast) return void setImmediate(send, 'more');
      release();
      idle = worker.off('error', onError);
      onEnd(error);
    }

    function onError(error: Error) {
      if (isOver) return;
      release();
      onEnd(`the search has failed: ${error.message}`);
    }

    idle = undefined;
    worker.on('message', onBatch).on('error', onError);
    send(request);
    return () => {
      if (isOver) return;
      release();
      void worker.terminate();
    };
  };

  function close() {
    void idle?.terminate();
    idle = undefined;
  }

  return {search, close};
}
