import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {reasonOf, spellOutControls, UserError} from '../../src/base/user-error.js';

for (const {what, text, spelt} of [
  {what: 'a line break', text: 'a\r\nb', spelt: 'a\\r\\nb'},
  {what: 'an escape', text: '\x1b[2J', spelt: '\\x1b[2J'},
  {what: 'the one-character form of CSI', text: '\x9b2J', spelt: '\\x9b2J'},
]) {
  test(`${what} in a message is spelt out, once`, () => {
    expect(new UserError(text).message).toBe(spelt);
    expect(spellOutControls(spelt)).toBe(spelt);
  });
}

test("the reason of a file error has neither Node's code nor the path", async () => {
  const error = await Promise.resolve('/no/such, file').then(readFileSync).catch(reasonOf);
  expect(error).toBe('no such file or directory');
  expect(reasonOf(new Error('slow: too big, really'))).toBe('slow: too big, really');
});
