import {execSync} from 'node:child_process';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {parseLsColors} from '../../src/files/ls-colors.js';
import {scratchForTest} from '../support/run.js';

const SETTING = 'di=34:ln=36:or=31:ex=32:ow=42:pi=33:su=41:*.tar=1:*.gz=2:*.tar.gz=3:*.c=4:*.C=5:*README=6';

test.for([
  {make: 'touch a', name: 'a', color: ''},
  {make: 'touch a', name: 'a', setting: 'fi=37', color: '37'},
  {make: 'mkdir a.tar', name: 'a.tar', color: '34'},
  {make: 'mkdir a', name: 'a', setting: '', color: '01;34'},
  {make: 'mkdir a', name: 'a', setting: 'di=00', color: ''},
  {make: 'mkdir -m 777 a', name: 'a', color: '42'},
  {make: 'mkdir -m 777 a', name: 'a', setting: 'di=35', color: '35'},
  {make: 'touch a.tar; chmod +x a.tar', name: 'a.tar', color: '32'},
  {make: 'touch a; chmod u+xs a', name: 'a', color: '41'},
  {make: 'mkfifo a', name: 'a', color: '33'},
  {make: 'ln -s . a', name: 'a', color: '36'},
  {make: 'ln -s . a', name: 'a', setting: 'ln=target:di=35', color: '35'},
  {make: 'ln -s nowhere a', name: 'a', color: '31'},
  {make: 'touch A.TAR', name: 'A.TAR', color: '1'},
  {make: 'touch a.tar.gz', name: 'a.tar.gz', color: '3'},
  {make: 'touch a.c', name: 'a.c', color: '4'},
  {make: 'touch a.C', name: 'a.C', color: '5'},
  {make: 'touch README', name: 'README', color: '6'},
  {make: ':', name: 'gone.tar', color: '1'},
  {make: ':', name: 'gone/', color: '34'},
  {make: 'mkdir a', name: 'a', setting: 'nonsense::di=\x1b[2J:=', color: '01;34'},
])('after $make, $name has the colour $color under $setting', ({make, name, setting = SETTING, color}) => {
  const {cwd} = scratchForTest();
  execSync(make, {cwd});
  expect(parseLsColors(setting)(Buffer.from(join(cwd, name)), name)).toBe(color);
});
