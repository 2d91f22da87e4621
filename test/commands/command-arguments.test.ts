import {expect, test} from 'vitest';
import {parseCommandArguments} from '../../src/commands/command-arguments.js';
import {splitWords} from '../../src/grammar/words.js';
import {runWithoutTerminal} from '../support/run.js';

const flags = {
  line: {type: 'string', shortFlag: 'l'},
  key: {type: 'string', isMultiple: true, shortFlag: 'K'},
  printRules: {type: 'boolean', shortFlag: 'p'},
  hidden: {type: 'boolean', default: true},
};
const parse = line => parseCommandArguments(splitWords(line), flags);

for (const {line, gives} of [
  {line: '--line -x', gives: {flags: {line: '-x'}}},
  {line: `--line='"a"'`, gives: {flags: {line: '"a"'}}},
  {line: '--line -- a', gives: {flags: {line: '--'}, input: ['a'], finderArgs: []}},
  {line: '--key 1 --key=', gives: {flags: {key: ['1', '']}}},
  {line: '--print-rules false 007', gives: {flags: {printRules: true}, input: ['false', '007']}},
  {line: '-l --height', gives: {flags: {line: '--height', hidden: true}}},
  {line: '-pKgo -K c -Kl', gives: {flags: {printRules: true, key: ['go', 'c', 'l']}}},
  {line: '-p true -p - ""', gives: {flags: {printRules: true}, input: ['true', '-', '']}},
  {line: '--no-hidden', gives: {flags: {hidden: false}}},
  {line: 'a -- --tac -- b', gives: {input: ['a'], finderArgs: ['--tac', '--', 'b']}},
]) {
  test(`${line} gives ${JSON.stringify(gives)}`, () => expect(parse(line)).toMatchObject(gives));
}

for (const {line, says} of [
  {line: '--constructor', says: 'unknown option: --constructor'},
  {line: '--print-rules=yes', says: '--print-rules takes no value'},
  {line: '--no-hidden=1', says: '--no-hidden takes no value'},
  {line: '--no-line', says: 'unknown option: --no-line'},
  {line: '--no-key', says: 'unknown option: --no-key'},
  {line: '--no-such-thing', says: 'unknown option: --no-such-thing'},
  {line: '--preview-window=up', says: 'unknown option: --preview-window'},
  {line: '--line.x=1', says: 'unknown option: --line.x'},
  {line: '-px', says: 'unknown option: -x'},
  {line: '-5', says: 'unknown option: -5'},
  {line: '-pl', says: '-pl needs a value'},
  {line: '--line', says: '--line needs a value'},
  {line: '--line a --line b', says: '--line can only be given once'},
]) {
  test(`${line} is refused with "${says}"`, () => expect(() => parse(line)).toThrow(says));
}

test.for(['files', 'grep', 'menu'])('%s prints its help, whatever else it is given', name => {
  const {status, stdout} = runWithoutTerminal(`fzf ${name} word -h`);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`^Usage\n  fzf ${name} [^]*^Keys\n`, 'm'));
});
