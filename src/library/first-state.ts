import type {Size} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import {searchAtOnce} from '../search/at-once.js';
import type {AppEvent} from '../state/events.js';
import {initialState} from '../state/initial.js';
import {reduce} from '../state/reducer.js';
import type {State} from '../state/state.js';
import {Listing} from './listing.js';
import {arrayOf} from './program-list.js';
import {initialMarks} from './start.js';
import type {Settings} from './types.js';

/** Searching this many takes about as long as drawing them. */
const SMALL_LIST = 2000;

/**
 * What to draw until the controller has its first result. A render must start nothing, so this runs the reducer alone,
 * without bindings and without performing its effects. A small list is searched on the spot.
 */
export function firstState<Item>(settings: Settings<Item>, options: Options, size: Size, host: AppEvent): State {
  const after = (state: State, event: AppEvent) => reduce(state, event).state;
  const quiet = {...options, bind: [], select1: false, exit0: false, sync: false};
  const opened = [host, initialMarks(settings)].reduce(after, initialState(quiet, {size}));
  const values = arrayOf(settings.items);
  if (values === undefined || values.length > SMALL_LIST) return opened;
  const listing = Listing.of(values, settings);
  const result = searchAtOnce(options, listing.records(0), opened.search.request);
  return after(opened, {
    type: 'result',
    result: {...result, items: {...result.items, identity: listing.identity(false)}},
  });
}
