import {isReload, mergeBindings, type ActionCall, type Binding} from '../grammar/bindings.js';
import type {Options} from '../options/options.js';
import {defaultKeys, historyKeys} from './default-keymap.js';
import type {Effect} from './effects.js';
import type {Keymap} from './state.js';

/** These run first in their chain, so that its commands see the preview window's new size. */
const RUN_FIRST = ['toggle-preview', 'show-preview', 'hide-preview', 'change-preview-window'];
const runsFirst = ({name}: ActionCall) => RUN_FIRST.includes(name);

const givesList = (call: ActionCall) => isReload(call) || call.name === 'walk';

const byKey = (keysByAction: typeof defaultKeys) =>
  Object.entries(keysByAction).flatMap(([name, keys]) => keys.map((key): [string, ActionCall[]] => [key, [{name}]]));

/** What the `--bind` options add up to. */
export function ownBindings(bindings: readonly Binding[]): Keymap {
  const reordered = (calls: readonly ActionCall[]) => [
    ...calls.filter(runsFirst),
    ...calls.filter(call => !runsFirst(call)),
  ];
  return new Map([...mergeBindings(bindings)].map(([trigger, calls]) => [trigger, reordered(calls)]));
}

/** The reload bound to `start`, if any. It supplies the first input directly, so it is left out of the keymap. */
export const startCall = (options: Options): ActionCall | undefined =>
  ownBindings(options.bind).get('start')?.findLast(givesList);

export function buildKeymap(options: Options): Keymap {
  const remapped = options.history === undefined ? [] : byKey(historyKeys);
  const keymap = new Map([...byKey(defaultKeys), ...remapped, ...ownBindings(options.bind)]);
  const callsOf = (trigger: string) => keymap.get(trigger) ?? [];
  if (!keymap.has('double-click')) keymap.set('double-click', callsOf('enter'));
  const withoutReloads = callsOf('start').filter(call => !givesList(call));
  return keymap.set('start', withoutReloads);
}

/** The effect that keeps a clock running for each `every(N)` in the keymap. */
export function intervalsOf(keymap: Keymap): Effect {
  const intervals = new Map<string, number>();
  for (const name of keymap.keys()) {
    const seconds = /^every\((.+)\)$/.exec(name)?.[1];
    if (seconds !== undefined) intervals.set(name, Number(seconds));
  }
  return {type: 'set-intervals', intervals};
}
