import {expect, test} from 'vitest';
import {candidatesFor} from '../../src/platform/programs.js';

const windows = {Path: 'C:\\bin;;"D:\\my tools"', PATHEXT: '.EXE;.CMD'};

test.for([
  {name: 'rg', on: 'linux', env: {PATH: '/a::/b'}, tries: ['/a/rg', './rg', '/b/rg']},
  {name: 'rg', on: 'linux', env: {}, tries: ['/usr/bin/rg', '/bin/rg']},
  {name: 'bin/rg', on: 'unix', env: {PATH: '/a'}, tries: ['bin/rg']},
  {
    name: 'rg',
    on: 'windows',
    env: windows,
    tries: ['C:\\bin\\rg.exe', 'C:\\bin\\rg.cmd', 'D:\\my tools\\rg.exe', 'D:\\my tools\\rg.cmd'],
  },
  {name: 'rg.EXE', on: 'windows', env: windows, tries: ['C:\\bin\\rg.EXE', 'D:\\my tools\\rg.EXE']},
  {name: '.\\rg', on: 'windows', env: windows, tries: ['.\\rg.exe', '.\\rg.cmd']},
] as const)('$name on $on is looked for as $tries', ({name, on, env, tries}) =>
  expect(candidatesFor(name, env, on)).toEqual(tries),
);
