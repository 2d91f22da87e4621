import {describe, expect, test} from 'vitest';
import {configurationOf, listHosts} from '../../src/rules/ssh.js';
import {scratchForTest} from '../support/run.js';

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
