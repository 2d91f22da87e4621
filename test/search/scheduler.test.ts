import {setImmediate as nextTurn} from 'node:timers/promises';
import {expect, onTestFinished, test, vi} from 'vitest';
import {Scheduler} from '../../src/search/scheduler.js';

test('progress is reported once the work has lasted 200 ms, and then every 50 ms', async () => {
  let elapsed = 0;
  const clock = vi.spyOn(process, 'uptime').mockImplementation(() => elapsed / 1000);
  onTestFinished(() => clock.mockRestore());
  function* work() {
    while ((elapsed += 15) < 400) yield elapsed / 400;
    return 'done';
  }
  const reportedAt = [];
  await new Promise(onDone => new Scheduler({onDone, onProgress: () => reportedAt.push(elapsed)}).start(work()));
  expect(reportedAt).toEqual([210, 270, 330, 390]);
});

test('work that waits takes no step until it is woken', async () => {
  function* work() {
    yield 'waiting';
    return 'done';
  }
  const onDone = vi.fn();
  const scheduler = new Scheduler({onDone});
  scheduler.start(work());
  for (let turn = 0; turn < 3; turn++) await nextTurn();
  expect(onDone).not.toHaveBeenCalled();
  scheduler.wake();
  await nextTurn();
  expect(onDone).toHaveBeenCalledExactlyOnceWith('done', expect.any(Number));
});
