// Vitest's global setup. The test processes inherit the environment, so all properties of a run share one seed.
import {randomInt} from 'node:crypto';

export default function chooseSeed(): void {
  const seed = (process.env.INKLING_TEST_SEED ??= String(randomInt(2 ** 31)));
  if (!/^\d{1,10}$/.test(seed)) throw new Error(`INKLING_TEST_SEED must be a whole number, not "${seed}"`);
  console.log(`Property tests use INKLING_TEST_SEED=${seed}`);
}
