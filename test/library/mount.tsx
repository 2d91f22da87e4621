// The tests beside this file also run on the packed package, beside each Ink, and so import only its entry.
import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {Component} from 'react';
import {expect, onTestFinished, vi} from 'vitest';

export const users = [
  {name: 'ada', bio: 'wrote the first program'},
  {name: 'alan', bio: 'defined computing'},
  {name: 'grace', bio: 'built a compiler'},
];
export const name = user => user.name;

export const [DOWN, LEFT, ENTER] = ['\x1b[B', '\x1b[D', '\r'];
export const PATIENT = {timeout: 10_000, interval: 5};

const plain = frame => stripVTControlCharacters(frame ?? '').replace(/ +$/gm, '');

export const firstCall = async callback => (await vi.waitUntil(() => callback.mock.calls[0], PATIENT))[0];

class Boundary extends Component {
  state = {hasFailed: false};
  static getDerivedStateFromError = () => ({hasFailed: true});
  componentDidCatch = error => this.props.onError(error);
  render = () => (this.state.hasFailed ? null : this.props.children);
}

export function mount(element) {
  const onError = vi.fn();
  const guarded = children => <Boundary onError={onError}>{children}</Boundary>;
  const mounted = render(guarded(element));
  onTestFinished(mounted.unmount);
  const text = () => (onError.mock.lastCall ? String(onError.mock.lastCall[0].stack) : plain(mounted.lastFrame()));
  return {
    stdin: mounted.stdin,
    unmount: mounted.unmount,
    rerender: next => mounted.rerender(guarded(next)),
    text,
    frames: () => mounted.frames.map(plain),
    shows: wanted => vi.waitFor(() => expect(text()).toMatch(wanted), PATIENT),
    failure: () => firstCall(onError),
  };
}
