import {messageOf, UserError} from '../base/user-error.js';
import type {Command} from '../grammar/command.js';
import type {Options} from '../options/options.js';
import type {Controller} from '../runtime/controller.js';
import {createFinder, type Finder} from '../runtime/finder.js';
import {addToHistory, addToRemembered} from '../runtime/persistence.js';
import type {Runner} from '../runtime/runner.js';
import type {TerminalHost} from '../runtime/terminal.js';
import type {Items} from '../search/types.js';
import type {Ending} from '../state/effects.js';
import type {AppEvent} from '../state/events.js';
import {isPromise} from './feed.js';
import {Listing} from './listing.js';
import type {ProgramList} from './program-list.js';
import {bindingsByKey, checkedActions} from './settings.js';
import type {Choice, SharedOptions} from './types.js';

/** The program's own value for an item. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the engine does not know the type.
export const valueOf = <Item>({identity}: Items, item: number): Item => identity?.valueAt?.(item) as Item;

export function choiceOf<Item>(ending: Ending): Choice<Item> {
  const {kind, query} = ending;
  if (!('chosen' in ending)) return {selected: [], query, key: undefined, aborted: kind === 'abort'};
  const selected = ending.chosen.map(item => valueOf<Item>(ending.items, item));
  return {selected, query, key: ending.key || undefined, aborted: false};
}

/** Tells the reducer about `initialSelected`, whose items may be yet to come. */
export function initialMarks<Item>(given: SharedOptions<Item>): AppEvent {
  const {values, texts, keys} = Listing.of(given.initialSelected ?? [], given);
  const marks = texts.map((text, index) => ({key: keys[index], value: values[index], text, record: Buffer.from(text)}));
  return {type: 'initial-marks', marks};
}

/** The runner that calls the program's functions. It reads `given` for each call, since props change. */
function programRunner<Item>(
  {latest, dispatch, dispatchAll, end, fail}: Controller,
  given: () => SharedOptions<Item>,
): Runner {
  const refuse = (message: string) => dispatchAll([{type: 'resume'}, {type: 'error', message}]);

  async function call({template: key, query, current, selected}: Command) {
    const binding = bindingsByKey(given()).get(key);
    const value = (item: number) => valueOf<Item>(items, item);
    const {items} = latest().search.result;
    const situation = {
      query,
      current: current === undefined ? undefined : value(current),
      selected: [...selected].map(value),
    };
    const answer = typeof binding === 'function' ? await binding(situation) : undefined;
    const output = typeof answer === 'string' ? answer : '';
    try {
      checkedActions(output);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refuse(`the function for ${key} returned no actions: ${error.message}`);
      return;
    }
    dispatch({type: 'resume', transformed: {subject: '', output}});
  }

  function validate(ending: Ending) {
    const conclude = (verdict: unknown) =>
      typeof verdict === 'string' && verdict !== '' ? dispatch({type: 'resume', refusal: verdict}) : end(ending);
    const verdict = given().validate?.(choiceOf(ending));
    // A synchronous verdict must take effect before the queued keys, one of which may abort.
    if (isPromise(verdict)) verdict.then(conclude, fail);
    else conclude(verdict);
  }

  return {
    handlers: {
      call: ({command}) => void call(command).catch(fail),
      validate: ({ending}) => validate(ending),
      // Bindings with `become` are refused earlier, but a transform or the server can still ask for it.
      become: () => refuse('become is an action of the command only'),
    },
  };
}

/** A finder over a program's own values, which is yet to be run. */
export async function startFinder<Item>(
  options: Options,
  list: ProgramList<Item>,
  given: () => SharedOptions<Item>,
  host: TerminalHost,
): Promise<Finder> {
  function render(item: number, signal: AbortSignal) {
    const {preview} = given();
    return typeof preview === 'function' ? preview(valueOf(finder.latest().search.result.items, item), signal) : '';
  }

  const finder = await createFinder(options, {
    ...host,
    env: process.env,
    list: list.forController(),
    render,
  });
  finder.attach(programRunner(finder, given));
  finder.attach({stop: () => list.close()});
  finder.dispatch(initialMarks(given()));
  return finder;
}

/** Runs the finder to its end, and keeps what `history` and `remember` ask for. */
export async function runAndRecord(finder: Finder): Promise<Ending> {
  const ending = await finder.run();
  const {options} = finder.latest();
  const warn = (error: unknown) => process.emitWarning(messageOf(error));
  await addToHistory(ending, options).catch(warn);
  await addToRemembered(ending, options).catch(warn);
  return ending;
}
