import {existsSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {commandOnlyOptions} from '../../src/library/types.js';
import {unlistedSpellings} from '../../src/options/compounds.js';
import {spellingNames} from '../../src/options/spellings.js';
import {UNGUARDED_FLAG} from '../../src/platform/limits.js';
import {runWithoutTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';
import {headingsIn, pages, proseOf, textOf} from './pages.js';

const found = (text: string, pattern: RegExp) => text.match(pattern) ?? [];

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function leadsSomewhere(link: string, page: string) {
  const [file, anchor] = link.split('#');
  const path = file ? join(dirname(page), file) : page;
  return existsSync(projectPath(path)) && (!anchor || headingsIn(textOf(path)).map(anchorOf).includes(anchor));
}

describe.for(pages)('%s', page => {
  test('has no broken link', () => {
    const links = found(proseOf(page), /(?<=\]\(|src(set)?=")(?!https?:|\.\.\.)[^)"]+/g);
    expect(links.filter(link => !leadsSomewhere(link, page))).toEqual([]);
  });

  test('names only files and npm scripts that exist', () => {
    const paths = found(proseOf(page), /(?<=`)(src|test|scripts|bench|shell)\/[\w./-]*(?=`)/g);
    expect(paths.filter(path => !existsSync(projectPath(path)))).toEqual([]);
    const {scripts} = JSON.parse(textOf('package.json'));
    expect(found(textOf(page), /(?<=npm run )[a-z:]+/g).filter(name => !(name in scripts))).toEqual([]);
  });
});

test('every option that the pages name exists', () => {
  const {stdout} = runWithoutTerminal(
    'for name in files grep menu pick complete link tmux; do inkling $name --help; done',
  );
  const known = new Set([
    ...spellingNames(),
    UNGUARDED_FLAG,
    ...found(stdout + textOf('bench/settings.ts'), /--[\w-]+/g),
  ]);
  const named = pages.flatMap(page => found(proseOf(page), /(?<=`(inkling )?)--[a-z][a-z\d-]*[a-z\d](?=[` =[])/g));
  expect(named.length).toBeGreaterThan(100);
  expect(named.filter(name => !known.has(name))).toEqual([]);
});

test('the README names the options that no page of the reference lists', () => {
  // One of the --profile options stands for them all.
  const names = Object.keys(unlistedSpellings).filter(name => !/^--profile-(?!cpu)/.test(name));
  expect(names.filter(name => !textOf('README.md').includes(`\`${name}\``))).toEqual([]);
});

test("the library's page names each option that only the command has", () => {
  const [, section] = textOf('docs/library.md').split('## What only the command has');
  // `find` has a `summary` of its own.
  expect(commandOnlyOptions.filter(name => !section.includes(`\`${name}\``))).toEqual(['summary']);
});

test('the README leads to every page', () =>
  expect(pages.slice(1).filter(page => !textOf('README.md').includes(`](${page})`))).toEqual([]));

test.for([
  {picture: 'files', path: /components\/[\w-]+\.tsx/g},
  {picture: 'grep', path: /[a-z-]+\/[\w/-]+\.ts(?=:\d)/g},
])('the picture of $picture lists only files that exist; if not, run `npm run pictures`', ({picture, path}) => {
  const paths = found(textOf(`docs/pictures/${picture}-light.svg`).replace(/<[^>]*>/g, ''), path);
  expect(paths.length).toBeGreaterThan(5);
  expect(paths.filter(path => !existsSync(projectPath(`src/${path}`)))).toEqual([]);
});
