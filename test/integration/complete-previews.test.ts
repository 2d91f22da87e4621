import {expect, test} from 'vitest';
import {completeCommand, fakePrograms, MAKE_REPOSITORY, markedLine, RULES} from '../support/complete.js';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';

const files = {
  ...fakePrograms,
  'folder/entry.txt': 'old line\n',
  'paper.pdf': '%PDF-1.4\n\0',
  'blob.bin': Buffer.alloc(2048),
  '.ssh/config': 'Host quartz\n  HostName quartz.invalid\n',
  [RULES]: 'rule = [{command = "box", source = "echo folder", preview = "no-such-program | cat"}]',
};

// Without --select-1 the finder opens on the only match.
for (const {line, shell, needs = [], before = ':', shows, gives} of [
  {line: 'cd fold', shows: 'entry.txt', gives: 'cd folder/▏'},
  {
    line: 'git switch one',
    needs: ['git'],
    before: MAKE_REPOSITORY,
    shows: 'first words',
    gives: 'git switch feature/one ▏',
  },
  {
    line: 'git add entry',
    needs: ['git'],
    before: `${MAKE_REPOSITORY}; echo new line >folder/entry.txt; cd fakes`,
    shows: '+new line',
    gives: 'git add ../folder/entry.txt ▏',
  },
  {
    line: 'git add ',
    needs: ['git'],
    before: `${MAKE_REPOSITORY}; echo fresh >'né e'`,
    shows: '+fresh',
    gives: 'git add né\\ e ▏',
  },
  {line: 'git checkout entry', needs: ['git'], shows: 'old line', gives: 'git checkout folder/entry.txt ▏'},
  {line: 'flatpak run vlc', shows: 'details of org.vlc.VLC', gives: 'flatpak run org.vlc.VLC ▏'},
  {line: 'ssh quar', shows: 'HostName quartz.invalid', gives: 'ssh quartz ▏'},
  {
    line: 'kill "sleep 54321',
    needs: ['ps', 'pstree'],
    before: 'sleep 54321 &',
    shows: /─sleep,\d+ 54321|-sleep,\d+ 54321/,
    gives: /^kill "\d+" ▏$/,
  },
  {line: 'frob', shows: 'FROB(1)', gives: 'frob ▏'},
  {line: 'frob --all', shows: 'and then some', gives: 'frob --all ▏'},
  {line: 'echo $PEBBLE', before: 'export PEBBLE="a value"', shows: 'a value', gives: 'echo $PEBBLE ▏'},
  {line: 'cat a.tgz', needs: ['tar'], before: 'tar -czf a.tgz folder', shows: 'folder/entry.txt', gives: 'cat a.tgz ▏'},
  {line: 'cat ./caf', before: "echo in latin >$'caf\\xe9'", shows: 'in latin', gives: "cat ./caf$'\\xe9' ▏"},
  {line: 'cat paper', shows: 'words of the paper', gives: 'cat paper.pdf ▏'},
  {line: 'cat blob', shows: /2(\.0)? ?Ki?B/, gives: 'cat blob.bin ▏'},
  {line: 'box ', shows: 'entry.txt', gives: 'box folder/▏'},
  {line: 'string uppe', shell: 'fish', needs: ['fish'], shows: 'upper', gives: 'string upper ▏'},
]) {
  test(`${line} shows ${shows}`, async context => {
    requirePrograms(context, ...needs);
    const command = `PATH=$PWD/fakes:$PATH\n${before}\n${completeCommand(line, shell, '-- --no-select-1')}`;
    const run = runInTerminal(command, {files, size: [160, 40]});
    await run.waitFor(shows);
    await run.press('enter');
    expect(markedLine((await run.ending()).stdout)).toEqual(
      typeof gives === 'string' ? gives : expect.stringMatching(gives),
    );
  });
}
