// Vitest loads this before every test file, so a property needs no seed of its own.
import fc from 'fast-check';

fc.configureGlobal({seed: Number(process.env.INKLING_TEST_SEED)});

/** Settings for a property that usually tries so many cases. INKLING_TEST_RUNS=10 makes it ten times as many. */
export const runs = (usual: number) => ({numRuns: Math.ceil(usual * Number(process.env.INKLING_TEST_RUNS ?? 1))});
