// `select-all`, `deselect-all` and `toggle-all`, in steps, so that a long list need not hold up the echo of keys.
import type {Steps} from '../../search/steps.js';
import type {Result} from '../../search/types.js';
import type {Selection, SelectionDraft} from './selection.js';

export type SelectionJob = {
  readonly change: 'select' | 'deselect' | 'toggle';
  /** Its matches are sorted as far as `matchesToSelect` goes. */
  readonly result: Result;
  readonly selection: Selection;
  readonly limit: number;
};

export type SelectionOutcome = {
  readonly selection: Selection;
  /** Whether toggling would have selected more than the limit. */
  readonly isOverLimit: boolean;
};

const ITEMS_PER_STEP = 4096;

/** How many of the best matches show whether the limit is passed. Some of them may be selected already. */
export const matchesToSelect = ({change, result, selection, limit}: SelectionJob): number =>
  change === 'deselect' ? 0 : Math.min(result.count, limit + selection.size + 1);

function* forEachBelow(count: number, visit: (index: number) => void): Steps {
  for (let start = 0; start < count; start += ITEMS_PER_STEP) {
    const end = Math.min(count, start + ITEMS_PER_STEP);
    for (let index = start; index < end; index++) visit(index);
    yield end / count;
  }
}

/** Going through the matches is quicker than testing each selected item, unless they would first have to be sorted. */
function deselectMatches(draft: SelectionDraft, {result, selection}: SelectionJob): Steps {
  const {count, at, matches, partial, items} = result;
  if (partial?.hasRank(count - 1) ?? true) return forEachBelow(count, rank => draft.delete(at(rank) ?? 0));
  return forEachBelow(items.end - items.first, index => {
    const item = items.first + index;
    if (selection.has(item) && matches(item)) draft.delete(item);
  });
}

/** Toggling deselects first, which makes room below the limit. */
export function* selectMatches(job: SelectionJob): Steps<SelectionOutcome> {
  const {change, result, selection, limit} = job;
  const draft = selection.draft();
  let isOverLimit = false;

  function select(rank: number) {
    const item = result.at(rank) ?? 0;
    if (selection.has(item)) return;
    if (draft.size < limit) draft.add(item);
    else isOverLimit = change === 'toggle';
  }

  if (change !== 'select' && selection.size > 0) yield* deselectMatches(draft, job);
  yield* forEachBelow(matchesToSelect(job), select);
  return {selection: draft.finish(), isOverLimit};
}
