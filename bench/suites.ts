import {execFileSync} from 'node:child_process';
import {basename} from 'node:path';
import {lazy} from '../src/base/lazy.js';
import {isInstalled} from '../test/support/programs.js';
import {projectPath} from '../test/support/scratch.js';
import {browsing} from './browsing.js';
import {completing, starting} from './commands.js';
import {echoes} from './echo.js';
import {EXPRESSIONS, wholeSearches} from './expressions.js';
import {searchingFiles} from './grep.js';
import {largeTable} from './large-tables.js';
import {fileTree, generateLines, listFile} from './lists.js';
import {matchers} from './matchers.js';
import type {Contender, Suite} from './run-suite.js';
import {bareNode, firstScreen, moving, shortRuns, walking} from './screens.js';
import {filtering, typing} from './searching.js';
import type {Settings} from './settings.js';

const INKLING = projectPath('dist/cli.js');

/** A peer with its version, unless it is missing or is inkling under that name. One in build/peers goes before the PATH. */
function peer(command: string): {readonly name: string; readonly program: string}[] {
  const program = [projectPath(`build/peers/bin/${command}`), command].find(isInstalled);
  if (program === undefined) return [];
  const version = execFileSync(program, ['--version'], {encoding: 'utf8'});
  return version.includes('inkling') ? [] : [{name: `${command} ${/\d[\d.]*/.exec(version)?.[0] ?? ''}`, program}];
}

const eachFinder = (prepare: (program: string) => Contender['measure']): Contender[] =>
  [{name: 'inkling', program: INKLING}, ...peer('fzf')].map(({name, program}) => ({name, measure: prepare(program)}));

const amount = (count: number) => count.toLocaleString('en');
const pathsFile = ({input, lines}: Settings) => input ?? listFile('paths', lines);
const pathsTitle = ({input, lines}: Settings) => (input ? basename(input) : `${amount(lines)} paths`);

const typingIn = (input: string, {queries}: Settings, ...options: string[]) =>
  eachFinder(program => typing({argv: [program, ...options], input, queries}));

/** The other kinds of list take the first query alone, which keeps a whole run short. */
const firstQuery = (settings: Settings): Settings => ({...settings, queries: settings.queries.slice(0, 1)});

const starts = (program: string) => async () => ({...(await firstScreen([program])), ...shortRuns(program)});

export const suites: Readonly<Record<string, (settings: Settings) => Suite>> = {
  search: settings => ({title: pathsTitle(settings), contenders: typingIn(pathsFile(settings), settings)}),
  short(settings) {
    const lines = Math.round(settings.lines / 10);
    const [input, {queries}] = [listFile('paths', lines), firstQuery(settings)];
    const contenders = eachFinder(program => {
      const type = typing({argv: [program], input, queries});
      return async () => ({...(await type()), ...filtering({...settings, argv: [program, '--filter'], input})});
    });
    return {title: `${amount(lines)} paths`, contenders, repeats: 2};
  },
  ripgrep: settings => ({
    title: `${amount(settings.lines)} coloured lines, one field`,
    contenders: typingIn(
      listFile('ripgrep', settings.lines),
      firstQuery(settings),
      '--ansi',
      '--delimiter=:',
      '--nth=3..',
    ),
  }),
  accented: settings => ({
    title: `${amount(settings.lines)} paths outside ASCII`,
    contenders: typingIn(listFile('accented', settings.lines), firstQuery(settings)),
  }),
  filter(settings) {
    const [input, {queries}] = [pathsFile(settings), settings];
    const filterBy =
      (...argv: string[]) =>
      () =>
        filtering({argv, input, queries});
    return {
      title: `Filtering ${pathsTitle(settings)}`,
      contenders: [
        ...eachFinder(program => filterBy(program, '--filter')),
        ...peer('fzy').map(({name, program}) => ({name, measure: filterBy(program, '--show-matches')})),
      ],
    };
  },
  typos(settings) {
    const typeWith = (...options: string[]) =>
      typing({argv: [INKLING, ...options], input: pathsFile(settings), queries: settings.queries.slice(-1)});
    return {
      title: `Typos in ${pathsTitle(settings)}`,
      contenders: [
        {name: 'forgiven', measure: typeWith('--typos')},
        {name: 'not forgiven', measure: typeWith()},
      ],
    };
  },
  scale(settings) {
    const search = {
      argv: [INKLING],
      input: listFile('paths', 10 * settings.lines),
      queries: firstQuery(settings).queries,
    };
    return {title: `${amount(10 * settings.lines)} paths`, contenders: [{name: 'inkling', measure: typing(search)}]};
  },
  echo: ({lines}) => ({
    title: `The longest echo, on ${amount(lines)} paths`,
    contenders: [{name: 'inkling', measure: () => echoes(INKLING, listFile('paths', lines), lines)}],
  }),
  start: () => ({
    title: 'Starting',
    contenders: [...eachFinder(starts), {name: 'bare Node.js', measure: starts(bareNode())}],
    repeats: 5,
  }),
  regex(settings) {
    const input = pathsFile(settings);
    const fuzzy = peer('fzf').map(({name, program}) => ({
      name: `${name}, fuzzy`,
      measure: wholeSearches([program], input, settings.queries),
    }));
    return {
      title: `Expressions in ${pathsTitle(settings)}`,
      contenders: [
        {name: 'inkling --regex', measure: wholeSearches([INKLING, '--regex'], input, EXPRESSIONS)},
        ...fuzzy,
      ],
    };
  },
  table: ({lines}) => largeTable('records', lines / 10_000, INKLING, peer('fzf')),
  numbers: ({lines}) => largeTable('numbers', lines / 10_000, INKLING, peer('fzf')),
  paint: () => ({title: 'Moving, with a preview', contenders: eachFinder(program => () => moving([program]))}),
  walker({lines}) {
    const files = Math.round(lines * 0.3);
    const tree = fileTree(files);
    return {
      title: `Walking ${amount(files)} files`,
      contenders: eachFinder(program => () => walking([program], tree, files)),
    };
  },
  commands: () => starting(INKLING),
  rules: () => completing(INKLING),
  grep: ({lines}) => searchingFiles(INKLING, Math.round(lines * 0.03)),
  files: ({lines}) => browsing(INKLING, Math.round(lines * 0.3)),
  embedded({lines, queries}) {
    const paths = generateLines(Math.round(lines / 10));
    const prepare = lazy(async () => (await import('./embedded.js')).embedded(paths, queries));
    return {
      title: `useFinder on ${amount(paths.length)} items`,
      contenders: [{name: 'inkling', measure: async () => (await prepare())()}],
    };
  },
  library({lines, queries}) {
    const strings = generateLines(Math.round(lines / 10));
    return {title: `The best 20 of ${amount(strings.length)} strings`, contenders: matchers(strings, queries)};
  },
};
