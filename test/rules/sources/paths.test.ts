import {describe, expect, test} from 'vitest';
import {expandAbbreviation, splitAtRoot} from '../../../src/rules/sources/paths.js';
import {scratchForTest} from '../../support/run.js';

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
