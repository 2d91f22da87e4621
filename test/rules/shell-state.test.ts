import {expect, test} from 'vitest';
import {parseFacts, shellStateOf} from '../../src/rules/shell-state.js';

test("bash's history keeps a command of several lines whole, even if one of them starts with a number", () => {
  const listing = '    9  ls\n   10* cat <<E\n   3  x\nE\n   11  pwd\n';
  expect(shellStateOf(parseFacts(Buffer.from(`bash-history\0\0${listing}\0`))).history).toEqual([
    'pwd',
    'cat <<E\n   3  x\nE',
    'ls',
  ]);
});
