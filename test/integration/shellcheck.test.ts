import {expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

test.for([
  {what: 'the script for bash, as it is printed', command: 'inkling --bash | shellcheck --shell=bash -'},
  {what: 'the script of completion', command: 'inkling complete --init bash | shellcheck --shell=bash -'},
  {what: 'the lists that Nushell runs under sh', command: `shellcheck '${projectPath('shell/common/lists.sh')}'`},
  {what: 'the CI script', command: `shellcheck '${projectPath('.ci/run')}'`},
])('shellcheck passes $what', ({command}, context) => {
  requirePrograms(context, 'shellcheck');
  expect(runWithoutTerminal(`set -o pipefail; ${command}`)).toEqual({status: 0, stdout: '', stderr: ''});
});
