import type {EventEmitter} from 'node:events';

type Process = Pick<EventEmitter, 'on'> & {readonly versions: {readonly v8: string}};
type SetFlags = (flags: string) => void;

/** How many bytes of bytecode a function runs between two looks of V8's optimizer: by default, and for the finder. */
const [USUAL_BUDGET, PATIENT_BUDGET] = [67_584, 3_000_000];
/** By then, Node has loaded the modules that a start needs. */
const START_MS = 50;

export type Restraint = {
  /** Runs work that reads or makes cached code, which V8 takes only under the flags that it was made with. */
  readonly underUsualFlags: <T>(work: () => T) => T;
  /** For a run that draws no frames. */
  readonly lift: () => void;
};

/**
 * Node 20 optimizes a function after some dozens of frames. That takes a core and fresh memory for longer than all the
 * frames that it speeds up, just while keys are coming. So the optimizer is kept for the loops that are really hot.
 * Later releases count calls instead, and have no such flag.
 */
export function restrainOptimizer(process: Process, setFlags: SetFlags): Restraint {
  if (!process.versions.v8.startsWith('11.3.')) return {underUsualFlags: work => work(), lift: () => undefined};
  /** How many reasons there are for the usual flags. The start is the first. */
  let holds = 1;

  function hold(): void {
    if (holds++ === 0) setFlags(`--interrupt-budget=${USUAL_BUDGET}`);
  }

  function release(): void {
    if (--holds === 0) setFlags(`--interrupt-budget=${PATIENT_BUDGET}`);
  }

  setTimeout(release, START_MS).unref();
  // A worker loads Node's modules anew.
  process.on('worker', (worker: EventEmitter) => {
    hold();
    worker.once('online', release);
  });

  function underUsualFlags<T>(work: () => T): T {
    hold();
    try {
      return work();
    } finally {
      release();
    }
  }

  return {underUsualFlags, lift: hold};
}
