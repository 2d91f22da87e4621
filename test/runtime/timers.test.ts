import {afterEach, beforeEach, expect, test, vi} from 'vitest';
import {optionsOf} from '../state/driver.js';
import {Rig} from './rig.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const rebind = (rig, bindings) => rig.send({type: 'options', changed: {bind: optionsOf(`--bind '${bindings}'`).bind}});

test('an every(N) that the host binds later ticks', () => {
  const rig = rebind(new Rig(), 'every(1):up');
  vi.advanceTimersByTime(3000);
  expect(rig.state.list.position).toBe(3);
});

test('an every(N) keeps its beat when other bindings change', () => {
  const rig = new Rig("--bind 'every(1):up'");
  vi.advanceTimersByTime(900);
  rebind(rig, 'every(1):up,x:down');
  vi.advanceTimersByTime(100);
  expect(rig.state.list.position).toBe(1);
});

test('an every(N) that is no longer bound leaves no timer', () => {
  const rig = new Rig("--bind 'every(1):up'");
  vi.advanceTimersByTime(1000);
  rebind(rig, 'x:down');
  expect(vi.getTimerCount()).toBe(0);
});
