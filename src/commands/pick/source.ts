import {onEndingSignal} from '../../base/signals.js';
import {messageOf} from '../../base/user-error.js';
import type {RecordWriter} from '../../rules/candidates.js';
import type {Source} from '../../runtime/list/sources.js';
import {exitProcess} from '../../terminal/exit.js';
import {Status} from '../program.js';

type SourceLifetime = {
  readonly signal: AbortSignal;
  readonly sourceOf: (feed: RecordWriter) => Source;
  /** Called just before the finder takes the terminal and handles signals itself. */
  readonly releaseSignals: () => Promise<void>;
};

/** Ends what a rule's source has started, however this process ends. */
export function sourceLifetime(): SourceLifetime {
  const sources = new AbortController();
  process.on('exit', () => sources.abort());
  // Left alone, a signal would skip the exit handlers.
  const stopListening = onEndingSignal(() => exitProcess(Status.aborted));
  return {
    signal: sources.signal,
    async releaseSignals() {
      // A ctrl-c that came while we were blocked is heard in the next full turn of the event loop.
      await new Promise(resolve => setImmediate(() => setImmediate(resolve)));
      stopListening();
    },
    sourceOf: feed => (open, report) => {
      const intake = open();
      void feed(intake.write, sources.signal)
        .catch((error: unknown) => report.stopped(messageOf(error)))
        .then(intake.end);
      return () => sources.abort();
    },
  };
}
