import {spawnSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {manPage, referencePages} from '../../src/commands/manual.js';
import {splitWords} from '../../src/grammar/words.js';
import {unlistedSpellings} from '../../src/options/compounds.js';
import {formatHelp} from '../../src/options/manual/help.js';
import {spellingNames} from '../../src/options/spellings.js';
import {actionTable} from '../../src/state/actions/index.js';
import {requirePrograms} from '../support/programs.js';
import {projectPath} from '../support/scratch.js';
import {parseLine} from './parse-line.js';

const pages = referencePages();
const listedOptions = spellingNames().filter(name => !(name in unlistedSpellings));

function missingFrom(text: string, names: string[]) {
  const mentioned = new Set(text.split(/[\s`,.=[(]+/));
  return names.filter(name => !mentioned.has(name));
}

test.for(Object.keys(pages))('docs/%s is current; if not, run `npm run docs`', name =>
  expect(readFileSync(projectPath(`docs/${name}`), 'utf8')).toBe(pages[name]),
);

test('the docs name every option and every action', () => {
  expect(missingFrom(pages['options.md'], listedOptions)).toEqual([]);
  expect(missingFrom(pages['actions.md'], Object.keys(actionTable))).toEqual([]);
});

test('the options in every example are valid', () => {
  const examples = Object.values(pages).flatMap(page => page.match(/(?<=^|\| )inkling -.*/gm) ?? []);
  expect(examples.length).toBeGreaterThan(3);
  for (const example of examples) {
    expect(() => parseLine('', {args: splitWords(example).slice(1), actions: actionTable})).not.toThrow();
  }
});

test('the help fits in 80 columns, and uses the name that it was called by', () => {
  const help = formatHelp('fzf');
  expect(help.split('\n').filter(line => line.length > 80)).toEqual([]);
  expect(help).toContain('COMMAND | fzf [OPTIONS]');
  expect(help).toMatch(/^ {2}-m, --multi\[=MAX] +Let tab/m);
});

test('groff sets the man page without a warning, and names can be pasted from it', context => {
  requirePrograms(context, 'groff');
  const {stdout, stderr} = spawnSync('groff', ['-man', '-Tutf8', '-ww', '-P-cbou'], {
    input: manPage(),
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(missingFrom(stdout, [...listedOptions, ...Object.keys(actionTable), 'ctrl-\\', 'ctrl-^', '~N'])).toEqual([]);
});
