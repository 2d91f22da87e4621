import {withResolvers} from '../../base/promises.js';
import {KEYBOARD_SIGNALS} from '../../base/signals.js';
import type {JobResult} from '../../system/job.js';

/** How long to wait for our own copy of the signal. None comes if the command was signalled by something else. */
const TIMEOUT_MS = 250;

/**
 * Ctrl-c signals a command and the finder together, but Node hears signals on any of its threads, so the command's end
 * may be reported first. The finder would then take the signal for its own, and abort. So this settles only after both.
 */
export async function withKeyboardSignal<T extends Pick<JobResult, 'signal'>>(run: () => Promise<T>): Promise<T> {
  const heard = withResolvers<undefined>();
  const onSignal = () => heard.resolve(undefined);
  let timer: NodeJS.Timeout | undefined;
  for (const signal of KEYBOARD_SIGNALS) process.on(signal, onSignal);
  try {
    const outcome = await run();
    if (KEYBOARD_SIGNALS.some(signal => signal === outcome.signal)) {
      timer = setTimeout(onSignal, TIMEOUT_MS);
      await heard.promise;
    }
    // A command may catch the signal and exit in its own way. Between two immediates, Node reads what has arrived.
    await new Promise(resolve => setImmediate(() => setImmediate(resolve)));
    return outcome;
  } finally {
    clearTimeout(timer);
    for (const signal of KEYBOARD_SIGNALS) process.off(signal, onSignal);
  }
}
