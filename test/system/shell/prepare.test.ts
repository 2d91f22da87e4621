import {expect, test} from 'vitest';
import {chooseShell} from '../../../src/platform/shells.js';
import {prepare, prepareCall} from '../../../src/system/shell/prepare.js';
import {commandOver} from './command.js';

test.for([
  {shell: 'sh', item: 'a\0b', error: 'a command cannot hold a NUL byte'},
  {shell: 'cmd', item: 'a\nb', error: 'cannot fill in the placeholders: cmd cannot take a value with a line break'},
])('a value that $shell cannot be given is refused, with the advice to pass it in a file', ({shell, item, error}) => {
  expect(prepare(commandOver([item], 'echo {}'), chooseShell([shell], {}), {}).error).toBe(`${error}: use {f} or {+f}`);
});

test('the call of a program has no placeholders, and gets no such advice', () => {
  expect(prepareCall({command: 'vi', args: ['a\0b']}, {}).error).toBe('a command cannot hold a NUL byte');
});
