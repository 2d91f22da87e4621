import {availableParallelism} from 'node:os';
import {defineConfig} from 'vitest/config';

const integrationTests = 'test/integration/**/*.test.ts';
const installTests = 'test/install/**/*.test.ts';

// Real shells and terminals can lose a race on a shared machine. A real fault fails every time, and retries are reported.
const retry = process.env.CI ? 2 : 0;

export default defineConfig({
  test: {
    globalSetup: 'scripts/build-kernel.js',
    // Many tests mostly wait for a terminal, so no core needs to be kept free.
    maxWorkers: availableParallelism(),
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [integrationTests, installTests],
          testTimeout: 30_000,
          retry,
        },
      },
      // Real shells, tmux and other people's programs: slower, and in need of what .ci/run installs.
      {test: {name: 'integration', include: [integrationTests], testTimeout: 60_000, retry}},
      // These pack and install the project, and so need the npm registry.
      {test: {name: 'install', include: [installTests], testTimeout: 300_000, hookTimeout: 300_000, retry}},
    ],
  },
});
