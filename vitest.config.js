import {defineConfig} from 'vitest/config';

const integrationTests = 'test/integration/**/*.test.ts';
const installTests = 'test/install/**/*.test.ts';

export default defineConfig({
  test: {
    globalSetup: 'scripts/build-kernel.js',
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [integrationTests, installTests],
          testTimeout: 30_000,
        },
      },
      // Real shells, tmux and other people's programs: slower, and in need of what .ci/run installs.
      {test: {name: 'integration', include: [integrationTests], testTimeout: 60_000}},
      // These pack and install the project, and so need the npm registry.
      {test: {name: 'install', include: [installTests], testTimeout: 300_000, hookTimeout: 300_000}},
    ],
  },
});
