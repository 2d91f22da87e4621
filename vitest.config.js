import {availableParallelism} from 'node:os';
import {defineConfig} from 'vitest/config';

const integrationTests = 'test/integration/**/*.test.ts';
const portabilityTests = 'test/portability/**/*.test.ts';
const installTests = 'test/install/**/*.test.ts';

const common = {
  setupFiles: ['test/support/environment.ts', 'test/support/properties.ts'],
  // A real shell or terminal can lose a race on a shared machine. So CI retries a test whose wait for a terminal ran
  // out, which only test/support/terminal-run.ts reports in these words. Any other failure counts at once.
  retry: {count: process.env.CI ? 2 : 0, condition: /^Waited in vain for .*\. The screen:/s},
};

export default defineConfig({
  test: {
    globalSetup: ['scripts/build-kernel.js', 'test/support/choose-seed.ts'],
    // Many tests mostly wait for a terminal, so no core needs to be kept free.
    maxWorkers: availableParallelism(),
    projects: [
      {
        test: {
          ...common,
          name: 'main',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [integrationTests, portabilityTests, installTests],
          testTimeout: 30_000,
        },
      },
      // Real shells, tmux and other people's programs: slower, and in need of what .ci/run installs.
      {test: {...common, name: 'integration', include: [integrationTests], testTimeout: 60_000}},
      // Other runtimes and systems, which test/portability/set-up.sh fetches.
      {test: {...common, name: 'portability', include: [portabilityTests], testTimeout: 90_000}},
      // These pack and install the project, so they need the npm registry, and keep the user's settings for it.
      {
        test: {
          ...common,
          name: 'install',
          include: [installTests],
          setupFiles: [],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
