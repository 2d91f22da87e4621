import {expect, test} from 'vitest';
import {loadCases} from './cases.js';
import {explain} from './explain.js';
import {replayCase} from './replay-case.js';

const cases = loadCases();

// One case from each area, among those that run nothing but bash and the core utilities.
test.each([
  'actions/cycle',
  'colors/scheme-bw',
  'commands/execute-child-gets-every-key',
  'filter/tac-history',
  'layout/full-screen-gives-the-old-screen-back',
  'list/marker-on-selected-items',
  'options/unknown-option',
  'preview/position-left',
  'recipes/menu-select-all-but-one',
  'shell/bash-ctrl-t-quotes-the-file-name',
])('%s goes as recorded', async name => {
  const recorded = cases.find(candidate => candidate.name === name);
  const mismatch = await replayCase(recorded, 20_000);
  expect(mismatch && explain(recorded, mismatch)).toBeUndefined();
});
