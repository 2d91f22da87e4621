import {describe, expect, test} from 'vitest';
import {arrangeRules, builtInRules, readOwnRules, rulesFor} from '../../src/rules/load-rules.js';
import {parseRules} from '../../src/rules/parse-rules.js';
import {extractFrom} from '../../src/rules/rule.js';
import {scratchForTest} from '../support/run.js';

describe('a mistake in the rule file', () => {
  const picker = '[[rule]]\nname = "p"\nsource = "ls"\n';
  const action = '[[rule.action]]\nkey = "ctrl-m"\ndescription = "d"\nrun = "x"\n';
  for (const {file, says} of [
    {file: '[[rule]]\nname = "a"\nsource = ls', says: /^f: line 3: \w[^\n]+$/},
    {file: '[[rule]]\n[[rule]]\nname = "b"\nsorce = "ls"', says: 'f: rule 2 ("b"): unknown key "sorce"'},
    {file: '[[rules]]', says: 'f: unknown key "rules": every rule starts with [[rule]]'},
    {file: '[rule]\nname = "a"', says: 'f: every rule starts with [[rule]]'},
    {file: '[[rule]]\nregex = "("', says: 'f: rule 1: regex is not a regular expression: Unterminated group'},
    {file: '[[rule]]\nquote = "no"', says: 'f: rule 1: quote must be true or false'},
    {file: '[[rule]]\norder = "1"', says: 'f: rule 1: order must be a number'},
    {file: '[[rule]]\noptions = "-m"', says: 'f: rule 1: options must be a list of strings'},
    {file: '[[rule]]\ncommand = [" "]', says: 'f: rule 1: command must not be empty'},
    {file: '[[rule]]\nsource = 1', says: 'f: rule 1: source must be a string'},
    {file: '[[rule]]\nreplace = "all"', says: 'f: rule 1: replace must be one of word, line, nothing, not "all"'},
    {file: '[[rule]]\nsource = "@path"', says: /source must be one of @paths, .*, not "@path"/},
    {file: '[[rule]]\nmanual = true', says: 'f: rule 1: a manual rule needs a name'},
    {file: '[[rule]]\nname =\u00a0"a"', says: /^f: line 2: .* no-break space/},
    {file: '[[rule]]\nname = “a”', says: /^f: line 2: .* curly quote/},
    {file: 'version = 3', says: 'f: version must be 1 or 2, not 3; a later one needs a later inkling'},
    {file: '[[rule]]\ndescription = "d"', says: 'f: rule 1: a rule with a description needs a name'},
    {file: '[[rule]]\n[[rule.action]]', says: 'f: rule 1: a rule with an action needs a source'},
    {file: `${picker}[rule.action]`, says: 'f: rule 1 ("p"): every action starts with [[rule.action]]'},
    {file: `${picker}[[rule.action]]\nkey = "f2"`, says: 'f: rule 1 ("p"): action 1: run is missing'},
    {file: `${picker}[[rule.action]]\nrun = "x"`, says: 'f: rule 1 ("p"): action 1: key is missing'},
    {file: `${picker}[[rule.action]]\nkey = "ctl-x"`, says: /action 1: key cannot be bound: unknown .*ctl-x/},
    {file: `${picker}[[rule.action]]\nkey = "load"`, says: 'action 1: key must be a key, not the event load'},
    {file: `${picker}${action}then = "quit"`, says: 'action 1: then must be one of stay, reload, exit, not "quit"'},
    {file: `${picker}${action}confirm = "yes"`, says: 'action 1: confirm must be true or false'},
    {file: `${picker}${action}extract = "x"`, says: 'action 1: unknown key "extract"'},
    {file: `${picker}${action}${action.replace('ctrl-m', 'Enter')}`, says: 'two actions have the key enter'},
  ]) {
    test(`${JSON.stringify(file)} says ${says}`, () => expect(() => parseRules(file, 'f')).toThrow(says));
  }
});

describe('the order of rules', () => {
  const own = parseRules(
    `rule = [{name = "a"}, {name = "b", order = 2}, {name = "c", order = -1}, {name = "m", manual = true}, {name = "y"}]`,
    'own',
  );
  const builtIn = parseRules('rule = [{name = "x", command = "cd"}, {name = "y"}]', 'built-in');
  const order = named => arrangeRules(own, builtIn, named).map(({name}) => name);

  test('is by order, then own before built-in, without manual and replaced ones', () =>
    expect(order(undefined)).toEqual(['c', 'b', 'a', 'y', 'x']));
  test('starts with the one that is asked for', () => expect(order('m')).toEqual(['m', 'c', 'b', 'a', 'y', 'x']));
  test('frees that one from its conditions', () => expect(arrangeRules(own, builtIn, 'x')[0].command).toBeUndefined());
  test('names a rule that does not exist', () => expect(() => order('z')).toThrow('no rule is named "z"'));
});

describe('the rules that ask the shell', () => {
  for (const {off, dialect, left} of [
    {off: 'fish', dialect: 'fish', left: []},
    {off: 'shell', dialect: 'fish', left: []},
    {off: 'shell', dialect: 'bash', left: ['fish']},
    {off: 'fish', dialect: 'bash', left: ['shell-options', 'shell']},
    {off: 'shell-options', dialect: 'fish', left: ['fish', 'shell']},
  ]) {
    test(`are [${left}] in ${dialect} once ${off} is switched off`, () => {
      const rules = rulesFor({dialect}, parseRules(`rule = [{name = "${off}"}]`, 'own'));
      expect(rules.filter(({isBuiltIn, name}) => isBuiltIn && /shell|fish/.test(name)).map(({name}) => name)).toEqual(
        left,
      );
    });
  }
});

test('every built-in rule has a name of its own, by which it can be replaced', () => {
  const names = parseRules(builtInRules, 'built-in').map(({name}) => name);
  expect(names).toEqual([...new Set(names.filter(Boolean))]);
});

describe('a rule file reads the same', () => {
  const clean = `[[rule]]\nname = "café"\nsource = '''\necho a\necho b'''\n`;
  const windows = clean.replaceAll('\n', '\r\n');
  for (const [saved, content] of Object.entries({
    'with a byte order mark and CR LF': `\ufeff${windows}`,
    'as UTF-16': Buffer.from(`\ufeff${windows}`, 'utf16le'),
    'as Windows-1252': Buffer.from(clean, 'latin1'),
  })) {
    test(saved, () => {
      const {env} = scratchForTest({files: {'.config/inkling/rules.toml': content}});
      expect(readOwnRules(env)).toMatchObject([{name: 'café', source: 'echo a\necho b'}]);
    });
  }
});

for (const {extract, gives} of [
  {extract: /^(\S+) /, gives: 'web'},
  {extract: /\d+/, gives: '2'},
  {extract: /none/, gives: 'web Up 2 days'},
]) {
  test(`extract ${extract} gives "${gives}"`, () => expect(extractFrom('web Up 2 days', {extract})).toBe(gives));
}
