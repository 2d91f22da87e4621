import {parseActions} from '../../src/grammar/bindings.js';
import {splitWords} from '../../src/grammar/words.js';
import {parseOptions} from '../../src/options/parse.js';
import {actionTable} from '../../src/state/actions/index.js';
import {initialState} from '../../src/state/initial.js';
import {currentItem} from '../../src/state/list/list.js';
import {reduce} from '../../src/state/reducer.js';

export const numbers = (count: number) => Array.from({length: count}, (_, index) => String(index + 1));

export const optionsOf = (args: string) =>
  parseOptions({args: splitWords(args), env: {}, stdinIsTerminal: false, actions: actionTable});

/** A result in which the lines that contain the query match, in input order. */
export function resultOf(lines: string[], request, {generation = 1, complete = true, first = 0} = {}) {
  const start = Math.max(first, Math.min(request.headerLines, lines.length));
  const isExcluded = item => request.excluded.generation === generation && request.excluded.items.has(item);
  const found = [...lines.keys()].filter(
    item => item >= start && lines[item].includes(request.query) && !isExcluded(item),
  );
  const text = item => lines[item];
  const record = item => Buffer.from(lines[item]);
  const headerCount = Math.min(request.headerLines, lines.length);
  return {
    request,
    items: {generation, first: start, end: lines.length, headerCount, complete, text, styledText: text, record},
    count: found.length,
    at: rank => found[rank],
    rankOf: item => (found.includes(item) ? found.indexOf(item) : undefined),
    matches: item => found.includes(item),
    positions: () => [],
    release() {},
  };
}

/** The reducer with a stand-in for the search, which answers at once. All other effects are only noted. */
export class Driver {
  state;
  effects = [];
  lines;
  input = {generation: 1, complete: true, first: 0};

  constructor(args = '', {lines = numbers(9), size = {width: 40, height: 12}, complete = true, history = []} = {}) {
    this.lines = lines;
    this.input.complete = complete;
    this.state = initialState(optionsOf(args), {size, top: 0, history});
    this.send({type: 'launch'});
  }

  send(event) {
    const {state, effects} = reduce(this.state, event);
    this.state = state;
    this.effects.push(...effects);
    if (effects.some(({type}) => type === 'search')) this.answer();
    return this;
  }

  answer() {
    return this.send({type: 'result', result: resultOf(this.lines, this.state.search.request, this.input)});
  }

  /** The input that was opened last now holds these lines. */
  load(lines, {complete = true, first = 0} = {}) {
    this.lines = lines;
    this.input = {generation: this.state.search.source.generation, complete, first};
    return this.answer();
  }

  run(chain) {
    return this.send({type: 'actions', calls: parseActions(chain, actionTable, {allowsBarePut: false})});
  }

  press(...keys) {
    for (const key of keys) this.send({type: 'key', key, text: [...key].length === 1 ? key : undefined});
    return this;
  }

  mouse(gesture, x, y, more = {}) {
    return this.send({type: 'mouse', gesture, button: 'left', modified: false, x, y, ...more});
  }

  /** Ends the transform that the agenda waits for. */
  finishTransform(output) {
    return this.send({type: 'resume', transformed: {subject: this.last('transform').subject, output}});
  }

  all(type) {
    return this.effects.filter(effect => effect.type === type);
  }

  last(type) {
    return this.all(type).at(-1);
  }

  get current() {
    return this.state.search.result.items.text(currentItem(this.state));
  }

  get selected() {
    return [...this.state.list.selection].map(this.state.search.result.items.text).join(' ');
  }

  get printed() {
    return this.state.chain.printed.join(' ');
  }
}
