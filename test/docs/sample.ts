import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {runInTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';
import {encodeKey} from '../support/xterm-input.js';

const standIn = (output: string) => `#!/bin/sh\n${output}\n`;

/** What the manual's examples expect to find. The programs that would reach the network are stand-ins. */
const sampleFiles = {
  'package.json': '{"name": "sample", "scripts": {"build": "tsc", "check": "vitest"}}\n',
  'people.csv': 'name,city,email\nFirst Customer,Lisbon,first@example.com\nSecond Customer,Oslo,second@example.com\n',
  'app.log': 'started\nerror: disk full\nstopped\n',
  'src/parts/main.js': '// TODO: begin\n',
  'docs/': '',
  '.config/fish/conf.d/': '',
  '../bin/npm': standIn('echo "npm $*"'),
  '../bin/curl': standIn('echo {}'),
  '../bin/docker': standIn('echo web running'),
  '../bin/gh': standIn(`echo '[{"number": 1, "title": "A change"}]'`),
};

const makeRepository = `git init -q -b main && git config user.name test && git config user.email test@localhost
git add src && git commit -q -m 'Begin the work' && git branch topic && git add . && git commit -q -m 'Add the rest'`;

const linkPackages = `mkdir node_modules && ln -s '${projectPath('')}' node_modules/inkling
ln -s '${projectPath('node_modules')}'/{ink,react} node_modules/`;

/** Real programs that an example may call. */
export const programsIn = (code: string) => code.match(/\b(fish|git|jq|rg)(?= )/g) ?? [];

export function runInSample(script: string, files = {}) {
  const preparation = [/\bgit /.test(script) && makeRepository, /^node /.test(script) && linkPackages].filter(Boolean);
  return runInTerminal([...preparation, script].join('\n'), {size: [100, 24], files: {...sampleFiles, ...files}});
}

/** Notes each status, which a pipeline or a later command would hide. */
export const recordStatuses = `inkling() { command inkling "$@"; local status=$?; echo $status >>"$TMPDIR/statuses"; return $status; }
: >"$TMPDIR/statuses"`;

export const statusesOf = run => readFileSync(join(run.scratch.tmp, 'statuses'), 'utf8').match(/\d+/g) ?? [];

/** Aborts each finder once it has drawn itself, until the script has ended. */
export function leaveEveryFinder(run) {
  return run.until('the example to end', () => {
    if (run.screen().some(row => />|esc cancel/.test(row))) run.type(encodeKey('ctrl-g'));
    return run.endingSoFar();
  });
}
