import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {createStore} from '../../src/runtime/store.js';
import {initialState} from '../../src/state/initial.js';
import {numbers, optionsOf, resultOf} from '../state/driver.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const key = name => ({type: 'key', key: name, text: name.length === 1 ? name : undefined});

function start(args = '') {
  const effects = [];
  const fail = error => expect.unreachable(error.stack);
  const store = createStore(
    initialState(optionsOf(args), {size: {width: 40, height: 12}, top: 0}),
    effect => effects.push(effect),
    fail,
  );
  function answer() {
    const result = {...resultOf(numbers(9), store.latest().search.request), release: vi.fn()};
    store.dispatch({type: 'result', result});
    return result;
  }
  store.dispatch({type: 'launch'});
  return {store, effects, answer, first: answer()};
}

test('keys wait in order while a command has parked the agenda, and nothing is shown from within the chain', () => {
  const {store} = start("--bind 'x:change-prompt(busy)+execute-silent(x)+change-prompt(done)'");
  store.dispatchAll(['x', 'up', 'up'].map(key));
  expect(store.getState()).toMatchObject({list: {position: 0}, options: {prompt: '> '}});
  store.dispatch({type: 'resume'});
  expect(store.getState()).toMatchObject({list: {position: 2}, options: {prompt: 'done'}});
});

test('an enter that was typed ahead meets the list that the keys before it asked for', () => {
  const {store, effects, answer} = start();
  store.dispatchAll(['7', 'enter'].map(key));
  answer();
  expect(effects.at(-1).ending.chosen).toEqual([6]);
});

test('keys are echoed even if the search takes long', () => {
  const {store} = start();
  store.dispatchAll(['a', 'b', 'c'].map(key));
  vi.advanceTimersToNextTimer();
  expect(store.getState().editor.text).toBe('abc');
});

test('a result is released once it is neither shown nor waiting', async () => {
  const {store, answer, first} = start("--bind 'x:execute(x)'");
  store.dispatch(key('x'));
  const [overtaken, newest] = [answer(), answer()];
  const releases = () => [first, overtaken, newest].map(result => result.release.mock.calls.length);
  await Promise.resolve();
  expect(releases()).toEqual([0, 1, 0]);
  store.dispatch({type: 'resume'});
  await Promise.resolve();
  expect(releases()).toEqual([1, 1, 0]);
});

test('a preview is asked for after the frame, while the list that it refers to is still held', async () => {
  const {store, effects, answer, first} = start("--preview 'cat {}'");
  const previews = () => effects.filter(effect => effect.type === 'preview-run').length;
  let previewsAtRelease;
  first.release.mockImplementation(() => (previewsAtRelease = previews()));
  store.dispatch(key('up'));
  answer();
  expect(previews()).toBe(0);
  await Promise.resolve();
  expect(previews()).toBeGreaterThan(0);
  expect(previewsAtRelease).toBe(previews());
});

test('ticks that are missed during a command are not made up', () => {
  const {store} = start("--bind 'x:execute(x),every(1):up'");
  store.dispatchAll([key('x'), ...Array(5).fill({type: 'tick', name: 'every(1)'}), {type: 'resume'}]);
  expect(store.getState().list.position).toBe(1);
});

test('commands that follow one another without a pause still let the frames between them be drawn', () => {
  const {store} = start("--bind 'x:up+execute-silent(x)'");
  store.dispatchAll(['x', 'x', 'x'].map(key));
  store.dispatch({type: 'resume'});
  expect(store.getState().list.position).toBe(1);
});
