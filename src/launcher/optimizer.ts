type SetFlags = (flags: string) => void;

/** How many bytes of bytecode a function runs between two looks of V8's optimizer: by default, and for the finder. */
const [USUAL_BUDGET, PATIENT_BUDGET] = [67_584, 3_000_000];
/** By then, Node has loaded what a start needs, on every thread. */
const START_MS = 500;

/** Runs work that reads or makes cached code, which V8 takes only under the flags that it was made with. */
export type UnderUsualFlags = <T>(work: () => T) => T;

/**
 * Node 20 optimizes a function after some dozens of frames. That takes a core and fresh memory for longer than all the
 * frames that it speeds up, just while keys are coming. So the optimizer is kept for the loops that are really hot.
 * Later releases count calls instead, and have no such flag.
 */
export function restrainOptimizer(v8Version: string, setFlags: SetFlags): UnderUsualFlags {
  let isRestrained = false;

  function restrain(isWanted: boolean): void {
    isRestrained = isWanted;
    setFlags(`--interrupt-budget=${isWanted ? PATIENT_BUDGET : USUAL_BUDGET}`);
  }

  if (v8Version.startsWith('11.3.')) setTimeout(restrain, START_MS, true).unref();
  return work => {
    if (!isRestrained) return work();
    restrain(false);
    try {
      return work();
    } finally {
      restrain(true);
    }
  };
}
