import {expect, test} from 'vitest';
import {parseCommandArguments} from '../../src/commands/command-arguments.js';
import {splitWords} from '../../src/grammar/words.js';

const flags = {line: {type: 'string'}, key: {type: 'string', isMultiple: true}, printRules: {type: 'boolean'}};
const parse = line => parseCommandArguments(splitWords(line), flags);

for (const {line, gives} of [
  {line: '--line -x', gives: {flags: {line: '-x'}}},
  {line: `--line='"a"'`, gives: {flags: {line: '"a"'}}},
  {line: '--line -- a', gives: {flags: {line: '--'}, input: ['a'], finderArgs: []}},
  {line: '--key 1 --key=', gives: {flags: {key: ['1', '']}}},
  {line: '--print-rules false 007', gives: {flags: {printRules: true}, input: ['false', '007']}},
  {line: 'a -- --tac -- b', gives: {input: ['a'], finderArgs: ['--tac', '--', 'b']}},
]) {
  test(`${line} gives ${JSON.stringify(gives)}`, () => expect(parse(line)).toMatchObject(gives));
}

for (const {line, says} of [
  {line: '--constructor', says: 'unknown option: --constructor'},
  {line: '--print-rules=yes', says: '--print-rules takes no value'},
  {line: '--line', says: '--line needs a value'},
  {line: '--line a --line b', says: '--line can only be given once'},
]) {
  test(`${line} is refused with "${says}"`, () => expect(() => parse(line)).toThrow(says));
}
