import {expect, vi} from 'vitest';
import {createController} from '../../src/runtime/controller.js';
import {rowsInView, viewportOf} from '../../src/state/view/list.js';
import {numbers, optionsOf, resultOf} from '../state/driver.js';

export const key = name => ({type: 'key', key: name, text: name.length === 1 ? name : undefined});

/** A result that knows its first few ranks, and refuses to be read beyond them before it has been extended. */
function partly(result, known, pending) {
  const hasRank = rank => rank < known;
  const hasItem = item => hasRank(result.rankOf(item) ?? 0);
  const extend = () => new Promise(resolve => pending.push(() => resolve((known = Infinity))));
  const checked = (isKnown, read) => index => (isKnown(index) ? read(index) : expect.unreachable('the reducer sorted'));
  const at = checked(rank => rank >= result.count || hasRank(rank), result.at);
  return {...result, at, rankOf: checked(hasItem, result.rankOf), partial: {hasRank, hasItem, extend}};
}

/** A controller whose engine answers only when it is told to. Commands are noted, and end only when they are told to. */
export class Rig {
  controller;
  ending;
  effects = [];
  results = [];
  /** The intake of each list that has been asked for, with its query. */
  lists = [];
  #input;
  #request;
  #isDue = false;
  #listener;
  #orders = [];
  #known;

  constructor(args = '', {lines = numbers(9), known = Infinity, listsByQuery = false, identity = undefined} = {}) {
    this.#known = known;
    const sourceFor =
      ({command}) =>
      open => {
        this.lists.push({query: command.query, ...open({identity})});
        return () => {};
      };
    const createEngine = (_, listener) => this.#engine(listener);
    const settings = {list: {sourceFor, listsByQuery}, createEngine, size: {width: 40, height: 6}, top: 0};
    this.controller = createController(optionsOf(args), settings);
    // The views read the list outside the reducer, where nothing could wait for its order.
    this.controller.subscribe(() => [rowsInView, viewportOf].forEach(view => view(this.frame)));
    const note = effect => this.effects.push(effect);
    this.controller.attach({handlers: {'execute-silent': note, call: note, 'preview-run': note}});
    this.done = this.controller.run().then(ending => (this.ending = ending));
    if (lines !== null) this.load(lines).answer().send({type: 'drawn'});
  }

  #engine(listener) {
    this.#listener = listener;
    return {
      open: ({generation}) => ({
        fill: (lines, complete) => {
          this.#input = {lines, generation, complete};
          this.#isDue = true;
          listener.onInput();
        },
      }),
      search: request => ([this.#request, this.#isDue] = [request, true]),
      close() {},
    };
  }

  /** The newest list now holds these lines. */
  load(lines, {complete = true} = {}) {
    this.lists.at(-1).fill(lines, complete);
    return this;
  }

  /** Ends the search in flight, if there is one. */
  answer() {
    if (!this.#isDue || this.#input === undefined) return this;
    this.#isDue = false;
    const whole = {...resultOf(this.#input.lines, this.#request, this.#input), release: vi.fn()};
    this.results.push(whole);
    this.#listener.onResult(this.#known === Infinity ? whole : partly(whole, this.#known, this.#orders));
    return this;
  }

  /** Lets the one thing happen that the controller waits for. Gives whether there was one. */
  async advance() {
    const isParked = this.state.chain.parked !== undefined;
    const hasWork = !this.controller.isStopped() && (this.#isDue || isParked || this.#orders.length > 0);
    if (this.#orders.length > 0) this.#orders.shift()();
    else if (isParked) this.send({type: 'resume'});
    else this.answer();
    for (let turn = 0; turn < 3; turn++) await Promise.resolve();
    return hasWork;
  }

  async settle() {
    while (await this.advance());
    return this;
  }

  send(...events) {
    this.controller.dispatchAll(events);
    return this;
  }

  press(...keys) {
    return this.send(...keys.map(key));
  }

  get state() {
    return this.controller.latest();
  }

  get frame() {
    return this.controller.getState();
  }

  get chosen() {
    return this.ending?.chosen?.map(this.ending.items.text);
  }
}
