import type {createEngine} from '../../search/engine.js';
import type {InputOptions, Result} from '../../search/types.js';

export type CreateEngine = typeof createEngine;

/** Keeps a value for each input until a result from a later input has come. */
export function perInput<Value>() {
  const values = new Map<number, Value>();
  return {
    set: (generation: number, value: Value) => void values.set(generation, value),
    clear: () => values.clear(),
    /** The value for the input that a new result is from. */
    forResult({items: {generation}}: Result): Value | undefined {
      for (const older of values.keys()) if (older < generation) values.delete(older);
      return values.get(generation);
    },
  };
}

/** Wraps an engine so that each result goes through `present`, together with the settings that opened its input. */
export const wrapEngine =
  (create: CreateEngine, present: (result: Result, opening: InputOptions) => Result): CreateEngine =>
  (settings, listener) => {
    const openings = perInput<InputOptions>();
    let generation = 0;

    function onResult(result: Result): void {
      listener.onResult(present(result, openings.forResult(result) ?? {sync: false}));
    }

    const engine = create(settings, {...listener, onResult});
    return {
      ...engine,
      open(opening) {
        generation = opening.generation ?? generation + 1;
        openings.set(generation, opening);
        return engine.open(opening);
      },
    };
  };
