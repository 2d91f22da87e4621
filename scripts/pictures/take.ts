// Runs the built program on this checkout's sources, and saves what the terminal shows in docs/pictures.
import {writeFileSync} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';
import {quote} from '../../src/text/quote.js';
import type {View} from '../../test/support/emulator.js';
import {projectPath} from '../../test/support/scratch.js';
import {TerminalRun} from '../../test/support/terminal-run.js';
import {drawSvg} from './svg.js';
import {themes} from './themes.js';

type Scene = {
  readonly command: string;
  readonly size: readonly [columns: number, rows: number];
  /** In turn: what the screen must show, and the keys to press then. */
  readonly steps: readonly (readonly [shows: string | RegExp, ...keys: string[]])[];
};

/** A copy of the sources with some work in progress, so that the picture shows git's status and no real path. */
const sampleRepository = [
  'mkdir ~/inkling && cp -r . ~/inkling/src && cd ~/inkling && git init -q && git add .',
  'git rm -q --cached src/components/info.tsx',
  'git -c user.name=sample -c user.email=sample@localhost commit -qm start',
  'cd src/components && echo >>row.tsx && echo >>list.tsx && git add list.tsx && cd ..',
].join(' && ');

const CHECKS = [
  'lint:Lint:ESLint and Prettier',
  'types:Types:tsc, on all sources',
  'tests:Tests:units, and whole runs on a terminal',
  'bench:Benchmarks:takes several minutes',
];

const scenes: Readonly<Record<string, Scene>> = {
  files: {
    command: `${sampleRepository} && inkling files`,
    size: [124, 20],
    steps: [['•', ...'comptsx'], [/M .*import/s, 'tab'], ['(1)']],
  },
  grep: {
    command: "inkling grep 'fitTail -- -t ts'",
    size: [100, 26],
    steps: [[/:\d+ .*fitTail/, 'down', 'tab', 'tab'], ['(2)']],
  },
  palette: {
    command: 'node ../scripts/run-example.js palette >/dev/tty',
    size: [56, 11],
    steps: [['9 of 9', ...'fil', 'down'], ['of 9']],
  },
  menu: {
    command: `inkling menu --title 'Run which checks?' --delimiter : --selected lint ${CHECKS.map(check => quote(check)).join(' ')}`,
    size: [60, 12],
    steps: [['4/4', 'down', 'down', 'space'], ['(2)']],
  },
};

/** Long enough for a preview to be coloured. */
const SETTLING_MS = 1500;

async function play({command, size, steps}: Scene): Promise<View> {
  const run = new TerminalRun(`cd '${projectPath('src')}' && ${command}`, {size});
  try {
    for (const [shows, ...keys] of steps) {
      await run.waitFor(shows);
      await run.press(...keys);
    }
    await delay(SETTLING_MS);
    return run.view();
  } finally {
    await run.close();
  }
}

const named = process.argv.slice(2);
for (const [name, scene] of Object.entries(scenes)) {
  if (named.length > 0 && !named.includes(name)) continue;
  const view = await play(scene);
  for (const [shade, theme] of Object.entries(themes)) {
    writeFileSync(projectPath(`docs/pictures/${name}-${shade}.svg`), drawSvg(view, scene.size[0], theme));
  }
}
