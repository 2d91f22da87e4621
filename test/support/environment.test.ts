import {homedir} from 'node:os';
import {expect, test} from 'vitest';
import {projectPath} from './scratch.js';

test('a test has none of the variables of whoever runs it, and another home', () => {
  const names = Object.keys(process.env).filter(name => !/^(?:INKLING_TEST_|VITEST|TMPDIR$)/.test(name));
  expect(names.sort()).toEqual(['GIT_CONFIG_NOSYSTEM', 'HOME', 'LANG', 'NODE_ENV', 'PATH', 'SHELL', 'TERM', 'TZ']);
  expect(homedir()).toBe(projectPath('build/test-home'));
});
