// The source of dist/grep-worker.cjs.
import {parentPort} from 'node:worker_threads';
import type {GrepRequest} from '../types.js';
import {searchFiles} from './search.js';

/** Each message is answered with one batch, so that results never pile up and delay the keys. */
export type WorkerMessage = GrepRequest | 'more';

let batches: ReturnType<typeof searchFiles> | undefined;

parentPort?.on('message', (message: WorkerMessage) => {
  if (message !== 'more') batches = searchFiles(message, process.env);
  parentPort?.postMessage(batches?.next().value);
});
