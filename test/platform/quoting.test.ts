import {expect, test} from 'vitest';
import {quoterFor} from '../../src/platform/quoting.js';
import {chooseShell} from '../../src/platform/shells.js';
import {toBytes, toByteString} from '../../src/text/byte-string.js';

const env = {Path: 'C:\\bin'};

function quoted(shell, text, template = 'show {}') {
  const quote = quoterFor(chooseShell(shell.split(' '), env, 'windows'), template, env, 'windows');
  return toBytes(quote(toByteString(text))).toString();
}

test.for([
  {shell: 'cmd', text: 'a & b | (c) ^ !d!', becomes: '"a & b | (c) ^ !d!"'},
  {shell: 'cmd', text: 'a" & calc & "', becomes: '"a"" & calc & """'},
  {shell: 'cmd', text: 'C:\\a b\\', becomes: '"C:\\a b\\\\"'},
  {shell: 'cmd', text: 'a\\"b', becomes: '"a\\\\""b"'},
  {shell: 'cmd', text: '100% a%20b%20c', becomes: '"100% a%20b%20c"'},
  {shell: 'cmd', text: '', becomes: '""'},
  {shell: 'pwsh', text: `it's "$(calc)"`, becomes: `'it''s "$(calc)"'`},
  {shell: 'powershell', text: 'it’s; calc', becomes: "'it’’s; calc'"},
  {shell: 'pwsh', text: Buffer.from('it\x92s', 'latin1'), becomes: "'it’’s'"},
  {shell: 'bash', text: "it's", becomes: "'it'\\''s'"},
])('for $shell, $text becomes $becomes', ({shell, text, becomes}) => expect(quoted(shell, text)).toBe(becomes));

test.for([
  {shell: 'cmd', text: 'a\ncalc', cause: 'a line break'},
  {shell: 'cmd', text: '%path%', cause: '%PATH%'},
  {shell: 'cmd', text: '5% of %PATH:a=b%', cause: '%PATH%'},
  {shell: 'cmd', text: '%CMDCMDLINE:~-1%&calc', cause: '%CMDCMDLINE%'},
  {shell: 'cmd', text: '%FZF_QUERY%', cause: '%FZF_QUERY%'},
  {shell: 'cmd', text: 'a%20b', template: 'show.bat {}', cause: '%'},
  {shell: 'cmd /V:ON /c', text: '!path!', cause: '!'},
  {shell: 'powershell', text: 'a" "b', cause: '"'},
  {shell: 'powershell', text: 'a b\\', cause: 'a blank and a final \\'},
  {shell: 'pwsh', text: 'a&calc', template: 'code.cmd {}', cause: '&'},
])('$shell refuses $text', ({shell, text, template, cause}) => {
  expect(() => quoted(shell, text, template)).toThrow(`cannot take a value with ${cause}`);
});

test.for([
  {on: 'linux', env: {}, runs: 'sh -c'},
  {on: 'unix', env: {SHELL: '/opt/bin/pwsh'}, runs: '/opt/bin/pwsh -NoProfile -Command'},
  {on: 'windows', env: {}, runs: 'cmd /v:off /s /c'},
  {on: 'windows', env: {ComSpec: 'C:\\CMD.EXE', SHELL: '/no/such'}, runs: 'C:\\CMD.EXE /v:off /s /c'},
  {on: 'windows', env: {SHELL: 'C:\\Git\\bash.exe'}, runs: 'C:\\Git\\bash.exe -c'},
  {on: 'windows', env: {Shell: 'PowerShell.exe'}, runs: 'PowerShell.exe -NoProfile -Command'},
] as const)('on $on with $env, commands run in $runs', ({on, env, runs}) => {
  expect(chooseShell([], env, on).argv.join(' ')).toBe(runs);
});
