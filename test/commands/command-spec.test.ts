import {expect, test} from 'vitest';
import {argumentsOf} from '../../src/commands/command-spec.js';

const spec = {options: [], interactive: ['--typos'], keys: []};

test.for([
  {finderArgs: [], forgives: true},
  {finderArgs: ['--query', '-f'], forgives: true},
  {finderArgs: ['-f', ''], forgives: false},
  {finderArgs: ['-1'], forgives: false},
  {finderArgs: ['--exit-0'], forgives: false},
])('with $finderArgs, that a command keeps its interactive options is $forgives', ({finderArgs, forgives}) => {
  expect(argumentsOf(spec, finderArgs).includes('--typos')).toBe(forgives);
});
