// Vitest loads this before a test file, so that no test depends on the settings of whoever runs it: NO_COLOR, CI,
// FZF_DEFAULT_OPTS, TMUX, git's configuration and all others. A test that needs a variable sets it.
import {plainEnvironment, projectPath} from './scratch.js';

/** Where programs and temporary files are, and what steers the tests themselves. */
const KEPT = /^(?:PATH|TMPDIR|INKLING_TEST_\w+|VITEST\w*)$/;

for (const name of Object.keys(process.env)) if (!KEPT.test(name)) Reflect.deleteProperty(process.env, name);
Object.assign(process.env, plainEnvironment, {HOME: projectPath('build/test-home'), NODE_ENV: 'test'});
process.umask(0o022);
