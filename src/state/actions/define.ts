import {UserError} from '../../base/user-error.js';
import type {ActionCall} from '../../grammar/bindings.js';
import {templateNeeds} from '../../grammar/placeholders.js';
import type {ActionOrigin, State} from '../state.js';
import {withChain, type Change} from '../step.js';

/** An action is a pure function, with what the parser and the manual need to know about it. */
export type Action = {
  readonly help: string;
  readonly argument: 'none' | 'required' | 'optional';
  /** Throws a `UserError` for an argument that is to be refused at start-up. */
  readonly check?: (argument: string) => void;
  readonly run: (state: State, argument: string, origin: ActionOrigin) => Change;
  /** Its name in `$FZF_ACTION` where that differs, or false if it leaves the variable alone. */
  readonly reportedAs?: string | false;
  /** Whether it starts a process, which a remote `--listen` client may not. */
  readonly runsCommand?: boolean;
  /** How much of the list must be up to date before its key runs. The default is `rows`. */
  readonly needs?: (state: State, argument: string) => Need;
  /** Whether it may accept, or change what later keys do. While such an action is queued, `abort` cannot skip ahead. */
  readonly isBarrier?: boolean;
  /** Whether it edits the query, which is then shown even while its key waits. */
  readonly editsQuery?: boolean;
  /** For a toggle: its state, which `--hints` shows. */
  readonly isOn?: (state: State, argument: string) => boolean;
  /** What it does instead while `wait` or a tracked reload blocks actions. If this gives undefined, it is dropped. */
  readonly whileHeld?: (state: State) => State | undefined;
};

/** `rows` waits for the last search's result. `all` also waits for the end of a list that is made from the query. */
export type Need = 'nothing' | 'rows' | 'all';

/** Actions by the name that `--bind` knows them by. */
export type ActionGroup = Readonly<Record<string, Action>>;

type Traits = Partial<Omit<Action, 'help' | 'run'>>;

export const action = (help: string, run: (state: State) => Change, traits?: Traits): Action => ({
  help,
  argument: 'none',
  run,
  ...traits,
});

export const actionWith = (help: string, run: Action['run'], traits?: Traits): Action => ({
  help,
  argument: 'required',
  run,
  ...traits,
});

export const ignoresList = {needs: () => 'nothing'} satisfies Traits;
export const readsAll = {needs: () => 'all'} satisfies Traits;
export const barrier = {isBarrier: true} satisfies Traits;

/** Gives each action of a group the traits, unless it says otherwise. */
export const allWith = (traits: Traits, group: ActionGroup): ActionGroup =>
  Object.fromEntries(Object.entries(group).map(([name, one]) => [name, {...traits, ...one}]));

/**
 * For every action that starts a process. Even without a placeholder it reads the list, through `$FZF_POS` and others.
 */
export const commandTraits = {
  reportedAs: false,
  runsCommand: true,
  needs: (_, template) => (templateNeeds(template).all ? 'all' : 'rows'),
} satisfies Traits;

/** For a command that runs in the background. It waits for a search only if it names items, or typing would be slow. */
export const detachedTraits = {
  ...commandTraits,
  needs: (state, template) => (templateNeeds(template).item ? commandTraits.needs(state, template) : 'nothing'),
} satisfies Traits;

/** Picks the next alternative of `A|B|C`, and counts the use in the state. */
export function rotate(state: State, call: ActionCall): {readonly state: State; readonly choice: string} {
  const choices = (call.argument ?? '').split('|');
  const turn = state.chain.rotations.get(call) ?? 0;
  const choice = choices[turn % choices.length] ?? '';
  if (choices.length === 1) return {state, choice};
  return {state: withChain(state, {rotations: new Map(state.chain.rotations).set(call, turn + 1)}), choice};
}

/** An argument that turns out to be invalid only when its action runs is ignored, as in fzf. */
export function parsedOr<T>(parse: () => T, fallback: T): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof UserError) return fallback;
    throw error;
  }
}
