import {Kernel} from './kernel/kernel.js';
import {Searcher} from './searcher.js';
import {runToEnd} from './steps.js';
import {Indexer} from './store/indexer.js';
import {ItemStore} from './store/item-store.js';
import type {EngineSettings, Result, SearchRequest} from './types.js';

/** Searches records that each end in NUL, there and then, on this thread. The result need not be released. */
export function searchAtOnce(settings: EngineSettings, records: Buffer, request: SearchRequest): Result {
  const kernel = new Kernel(settings);
  const store = new ItemStore(kernel, {
    ...settings,
    generation: 1,
    read0: true,
    compresses: false,
    headerLines: () => request.headerLines,
    admit: chunk => chunk,
  });
  store.append(records);
  store.end();
  const input = {indexer: new Indexer(kernel, settings, request), takeSnapshot: () => store.snapshot()};
  return runToEnd(new Searcher(settings).answer(request, input));
}
