import type {Size} from '../base/geometry.js';
import {haveSameMembers} from '../base/same.js';
import {computeLayout, type Layout} from '../layout/layout.js';
import {CONFIRMATION_EXTRA_ROWS, confirmationLines} from '../layout/overlays.js';
import type {State} from './state.js';

/**
 * Makes a selector that computes its value anew only when a member of its input has changed. Each finder in the process
 * has its own last value.
 */
export function memoizedSelector<Input extends object, Value>(
  inputOf: (state: State) => Input,
  compute: (input: Input, last: NoInfer<Value> | undefined, state: State) => Value,
): (state: State) => Value {
  const cache = new WeakMap<State['initial'], {readonly state: State; readonly input: Input; readonly value: Value}>();
  return state => {
    const last = cache.get(state.initial);
    if (last?.state === state) return last.value;
    const input = inputOf(state);
    const value =
      last !== undefined && haveSameMembers(input, last.input) ? last.value : compute(input, last?.value, state);
    cache.set(state.initial, {state, input, value});
    return value;
  };
}

/** A shell command, the template of `--preview-file`, or the host program's function. */
export type PreviewSource = {readonly kind: 'command' | 'file' | 'renderer'; readonly template: string};

/** What fills the window as the pointer moves, as opposed to the one-off `preview(…)`. */
export function usualSource({options, preview}: State): PreviewSource | undefined {
  if (options.preview) return {kind: 'command', template: options.preview};
  if (options.previewFile !== undefined) return {kind: 'file', template: options.previewFile};
  return preview.hasRenderer ? {kind: 'renderer', template: '{}'} : undefined;
}

/** Whether there is something to give a window to. Whether that is hidden is up to `--preview-window`. */
export const hasPreview = (state: State): boolean => state.preview.isForcedOpen || usualSource(state) !== undefined;

/** The rectangle of each panel. */
export const layoutOf: (state: State) => Layout = memoizedSelector(
  state => ({
    options: state.options,
    initialOptions: state.initial.options,
    terminal: state.screen.terminal,
    headerHidden: state.screen.headerHidden,
    fittedItems: state.screen.fittedItems,
    hasPreview: hasPreview(state),
  }),
  computeLayout,
);

/** The palette's least height, even when the finder is only a few rows tall. */
const PALETTE_ROWS = 16;

/** The finder's size, which grows where an overlay needs more rows than `--height` gives. */
export function screenSize(state: State): Size {
  const {overlay, options, screen} = state;
  const {size} = layoutOf(state);
  if (overlay === undefined) return size;
  const wanted =
    overlay.kind === 'palette'
      ? PALETTE_ROWS
      : confirmationLines(overlay.question, size.width, options).length + CONFIRMATION_EXTRA_ROWS;
  return {width: size.width, height: Math.max(size.height, Math.min(wanted, screen.terminal.height))};
}
