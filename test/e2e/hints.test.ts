import {test} from 'vitest';
import {runInTerminal} from '../support/run.js';

test('hints that do not fit go from the end, but for the last', async () => {
  const run = runInTerminal(`seq 3 | inkling --footer mine --hints 'enter:open,tab:mark,ctrl-o:edit,f1:keys'`);
  await run.waitFor(/mine\n +enter open {2}tab mark {2}ctrl-o edit {2}f1 keys\n/);
  run.resize(34, 12);
  await run.waitFor(/ enter open {2}tab mark {2}f1 keys\n/);
});
