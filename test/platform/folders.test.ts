import {expect, test} from 'vitest';
import {ownFolder, temporaryFolder} from '../../src/platform/folders.js';
import {upwardsFrom} from '../../src/platform/paths.js';
import {platformOf} from '../../src/platform/platform.js';

const HOME = '/home/me';
const windows = {UserProfile: 'C:\\Users\\me', LOCALAPPDATA: 'C:\\Local'};

test.for([
  {kind: 'config', on: 'linux', env: {HOME}, is: '/home/me/.config/inkling'},
  {kind: 'state', on: 'linux', env: {HOME}, is: '/home/me/.local/state/inkling'},
  {kind: 'cache', on: 'unix', env: {HOME}, is: '/home/me/.cache/inkling'},
  {kind: 'state', on: 'linux', env: {HOME, XDG_STATE_HOME: '/state'}, is: '/state/inkling'},
  {kind: 'state', on: 'linux', env: {HOME, XDG_STATE_HOME: 'relative'}, is: '/home/me/.local/state/inkling'},
  {kind: 'config', on: 'windows', env: windows, is: 'C:\\Users\\me\\.config\\inkling'},
  {kind: 'state', on: 'windows', env: windows, is: 'C:\\Local\\inkling\\state'},
  {kind: 'cache', on: 'windows', env: {...windows, XDG_CACHE_HOME: 'D:\\cache'}, is: 'D:\\cache\\inkling'},
] as const)('the $kind folder on $on is $is', ({kind, on, env, is}) => expect(ownFolder(kind, env, on)).toBe(is));

test.for([
  {on: 'linux', env: {}, is: '/tmp'},
  {on: 'unix', env: {TMPDIR: '/var/t'}, is: '/var/t'},
  {on: 'windows', env: {Temp: 'C:\\t', TMPDIR: '/tmp'}, is: 'C:\\t'},
] as const)('the temporary folder on $on is $is', ({on, env, is}) => expect(temporaryFolder(env, on)).toBe(is));

test.for([
  {on: 'linux', from: '/a/b', passes: ['/a/b', '/a', '/']},
  {on: 'windows', from: 'C:\\a\\b', passes: ['C:\\a\\b', 'C:\\a', 'C:\\']},
  {on: 'windows', from: '\\\\host\\share\\a', passes: ['\\\\host\\share\\a', '\\\\host\\share\\']},
] as const)('climbing from $from ends at its root', ({on, from, passes}) =>
  expect(upwardsFrom(from, on)).toEqual(passes),
);

test('Termux counts as Linux', () => expect(platformOf('android')).toBe('linux'));
