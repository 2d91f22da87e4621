import type {createEngine} from '../../search/engine.js';
import type {Engine, Result} from '../../search/types.js';

export type CreateEngine = typeof createEngine;

type OpenSettings = Parameters<Engine['open']>[0];

/** Wraps an engine so that each result goes through `present`, together with the settings that opened its input. */
export const wrapEngine =
  (create: CreateEngine, present: (result: Result, opening: OpenSettings) => Result): CreateEngine =>
  (settings, listener) => {
    const openings = new Map<number, OpenSettings>();
    let generation = 0;

    function onResult(result: Result): void {
      const shown = result.items.generation;
      for (const older of openings.keys()) if (older < shown) openings.delete(older);
      listener.onResult(present(result, openings.get(shown) ?? {sync: false}));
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
