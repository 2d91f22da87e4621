import {describe, expect, test} from 'vitest';
import {literalQuery} from '../../src/commands/pick/options.js';
import {describedOptions} from '../../src/rules/man-page.js';
import {parseFacts, shellStateOf} from '../../src/rules/shell-state.js';
import {expandAbbreviation, splitAtRoot} from '../../src/rules/sources/paths.js';
import {configurationOf, listHosts} from '../../src/rules/ssh.js';
import {scratchForTest} from '../support/run.js';

describe('a path', () => {
  const files = {'usr/local/bin/': '', 'usr/local/build.txt': '', 'usr/lib/': '', 'usr/.log/bin/': '', 'up.txt': ''};
  for (const {path, root, rest} of [
    {path: 'usr/lo', root: 'usr/', rest: 'lo'},
    {path: 'usr/local', root: 'usr/local/', rest: ''},
    {path: 'usr/lo/b', root: 'usr/', rest: 'lo/b'},
    {path: 'up.txt/x', root: '', rest: 'up.txt/x'},
  ]) {
    test(`${path} has the root "${root}"`, () => {
      const {cwd} = scratchForTest({files});
      expect(splitAtRoot(`${cwd}/${path}`)).toEqual({root: `${cwd}/${root}`, rest});
    });
  }
  for (const {short, means} of [
    {short: 'u/lo/bi', means: ['usr/local/bin/']},
    {short: 'u/lo/b', means: ['usr/local/bin/', 'usr/local/build.txt']},
    {short: 'u/l/', means: ['usr/lib/', 'usr/local/']},
    {short: 'u/.l//b', means: ['usr/.log/bin/']},
    {short: 'u/../up', means: ['usr/../up.txt']},
    {short: 'u/oc/b', means: []},
  ]) {
    test(`${short} abbreviates [${means}]`, () =>
      expect(expandAbbreviation(`${scratchForTest({files}).cwd}/`, short)).toEqual(means));
  }
});

test('the options of a man page are its tags, and not dashes in running text', () => {
  const page = `OPTIONS
       Unless you give
       --quiet, it talks.

       -a, --all
              show all

              even more
       -w COLS, --width=COLS
              set the width
       -1     one a line
       --[no-]edit
       --amend
           change it
EXIT STATUS`;
  const options = describedOptions(page);
  expect(options.map(({names, summary}) => [names.join(' '), summary])).toEqual([
    ['-a --all', 'show all even more'],
    ['-w --width', 'set the width'],
    ['-1', 'one a line'],
    ['--edit --no-edit', 'change it'],
    ['--amend', 'change it'],
  ]);
  expect(options[0].paragraph).toBe('-a, --all\n       show all\n\n       even more');
});

describe("an option's paragraph", () => {
  const paragraphs = page => describedOptions(page).map(({paragraph}) => paragraph);
  test('is not joined by a sentence that starts with the option', () =>
    expect(paragraphs('  -a\n     all\n\n  -a is the same as\n  the flag that\n  says all.\n')).toEqual([
      '-a\n   all',
    ]));
  test('is the whole of running text, if there is no other', () =>
    expect(paragraphs('  -c sets the\n  width, for ex-\n  ample.\n\n  More.')).toEqual([
      '-c sets the\nwidth, for ex-\nample.',
    ]));
  test('does not take in the foot of the page', () =>
    expect(paragraphs('  -a\n     all\n\n        May 2020        FROB(1)\n')).toEqual(['-a\n   all']));
});

describe("ssh's Include", () => {
  const files = {
    '.ssh/teams/red/config': 'Host red\n',
    '.ssh/teams/.old/config': 'Host old\n',
    '.ssh/my hosts/a#1': 'Host one\n',
    'other/b2': 'Host "two"\n',
  };
  for (const {line, finds} of [
    {line: 'Include teams/*/config', finds: ['red']},
    {line: 'include=teams/.*/conf?g', finds: ['old']},
    {line: 'Include "my hosts/a#1" ~/other/* # teams/*/*', finds: ['one', 'two']},
    {line: "Include = 'my hosts'/*", finds: ['one']},
    {line: 'Include my\\ hosts/[!b]*', finds: ['one']},
    {line: 'Include ../[n-p]ther/b[[:digit:]]', finds: ['two']},
    {line: 'Include ${HOME}/other/b2 %d/.ssh/teams/red/config', finds: ['two', 'red']},
    {line: 'Include [z-a] [ missing/*', finds: []},
  ]) {
    test(`${line} finds [${finds}]`, () => {
      const hosts = listHosts(scratchForTest({files: {...files, '.ssh/config': `${line}\nHost last`}}).env);
      expect(hosts.slice(0, hosts.indexOf('last'))).toEqual(finds);
    });
  }
  test('leaves what follows it to the section that it is in', () => {
    const {env} = scratchForTest({files: {...files, '.ssh/config': 'Host a\nInclude teams/red/config\nPort 23'}});
    expect(['a', 'red'].map(host => configurationOf(host, env).includes('Port 23'))).toEqual([true, false]);
  });
});

describe('ssh', () => {
  const files = {
    '.ssh/config': 'Include conf.d/*\nHost alpha beta # two\r\n  User ada\nHost *.example !x.example\n  Port 23\n',
    '.ssh/conf.d/work': 'Include config\nhost=gamma\n  HostName g.example\n',
    '.ssh/known_hosts': '[delta]:22,eps key\n|1|hashed key\n# comment\n@cert-authority *.org key\n',
  };
  test('knows the hosts of its configuration, of included files and of known_hosts', () =>
    expect(listHosts(scratchForTest({files}).env).slice(0, 5)).toEqual(['gamma', 'alpha', 'beta', 'delta', 'eps']));
  test('shows the sections that apply to a host', () => {
    const {env} = scratchForTest({files});
    expect(configurationOf('beta', env)).toMatch(/^Host alpha beta # two\n {2}User ada/);
    expect(configurationOf('a.example', env)).toContain('Port 23');
    expect(configurationOf('x.example', env)).not.toContain('Port 23');
  });
});

test("bash's history keeps a command of several lines whole, even if one of them starts with a number", () => {
  const listing = '    9  ls\n   10* cat <<E\n   3  x\nE\n   11  pwd\n';
  expect(shellStateOf(parseFacts(Buffer.from(`bash-history\0\0${listing}\0`))).history).toEqual([
    'pwd',
    'cat <<E\n   3  x\nE',
    'ls',
  ]);
});

for (const {word, query} of [
  {word: 'my file', query: 'my\\ file'},
  {word: '!old', query: "'!old"},
  {word: 'a$', query: "'a$$"},
  {word: '$', query: '$'},
]) {
  test(`the word ${word} is looked for as ${query}`, () => expect(literalQuery(word)).toBe(query));
}
