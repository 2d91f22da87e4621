import {messageOf, Mistake} from '../base/mistake.js';
import type {Command} from '../grammar/command.js';
import {createFinder, type Finder, type Host} from '../runtime/finder.js';
import {addToHistory, addToRemembered} from '../runtime/history.js';
import type {Ending} from '../state/effects.js';
import type {Feed} from './feed.js';
import {bindingsByKey, checkedActions, optionsOf} from './settings.js';
import type {Choice, SharedOptions} from './types.js';

type Started<Item> = {readonly finder: Finder; readonly choose: () => Promise<Choice<Item>>};

/** A finder over a program's own values. `given` is asked anew for each function, since props change. */
export async function startFinder<Item>(
  feed: Feed<Item>,
  given: () => SharedOptions<Item>,
  host: Pick<Host, 'terminal' | 'loadScreen'>,
): Promise<Started<Item>> {
  const options = optionsOf(given());
  const {valueAt} = feed;

  function render(item: number, signal: AbortSignal) {
    const {preview} = given();
    return typeof preview === 'function' ? preview(valueAt(item), signal) : '';
  }

  async function call({template: key, query, current, selected}: Command) {
    const binding = bindingsByKey(given()).get(key);
    const situation = {
      query,
      current: current === undefined ? undefined : valueAt(current),
      selected: [...selected].map(valueAt),
    };
    return checkedActions(typeof binding === 'function' ? await binding(situation) : undefined);
  }

  function choiceOf(ending: Ending): Choice<Item> {
    const {kind, query} = ending;
    // The options cannot bind these actions, but a transform or the server can still ask for them.
    if (kind === 'become') throw new Mistake('become is an action of the command only');
    if (!('chosen' in ending)) return {selected: [], query, key: undefined, aborted: kind === 'abort'};
    if (ending.items.generation > 1) throw new Mistake('reloading is for the command only');
    return {selected: ending.chosen.map(valueAt), query, key: ending.key || undefined, aborted: false};
  }

  const finder: Finder = await createFinder(options, {
    ...host,
    env: process.env,
    source: feed.source(given().text, error => finder.fail(error)),
    render: typeof given().preview === 'function' ? render : undefined,
  });
  const resume = (output: string) => finder.dispatch({type: 'resume', transformed: {subject: '', output}});
  finder.attach({handlers: {call: ({command}) => void call(command).then(resume, finder.fail)}, stop: () => undefined});

  async function choose() {
    const ending = await finder.run();
    const warn = (error: unknown) => process.emitWarning(messageOf(error));
    await addToHistory(ending, options).catch(warn);
    await addToRemembered(ending, options).catch(warn);
    return choiceOf(ending);
  }

  return {finder, choose};
}
