import {join} from 'node:path';
import {attempt} from '../../base/attempt.js';
import {upwardsFrom} from '../../platform/paths.js';
import {DIM, paint} from '../../text/paint.js';
import type {CandidateList} from '../candidates.js';
import type {CompletionContext} from '../context.js';
import {exists, linesIn} from '../files.js';
import {listOfRows} from '../rows.js';
import {makeTargets} from './makefile.js';

type Manifest = {readonly scripts?: unknown; readonly packageManager?: unknown} | null;

const LOCK_FILES = {'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun'};

const readManifest = (folder: string) =>
  attempt(() => JSON.parse(linesIn(join(folder, 'package.json')).join('\n')) as Manifest);

function scriptsOf(manifest: Manifest | undefined): [name: string, command: string][] {
  const scripts = manifest?.scripts;
  const entries = typeof scripts === 'object' && scripts !== null ? Object.entries(scripts) : [];
  return entries.flatMap(([name, command]) =>
    typeof command === 'string' && !name.startsWith('-') ? [[name, command]] : [],
  );
}

function packageManagerOf(manifest: Manifest | undefined): string {
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(String(manifest?.packageManager))?.[1];
  return declared ?? Object.entries(LOCK_FILES).find(([file]) => exists(file))?.[1] ?? 'npm';
}

/** A script and a target may share a name, so a candidate is the command that runs it, such as `make test`. */
export function scriptCandidates({word}: CompletionContext): CandidateList {
  const manifest = readManifest('.');
  const manager = packageManagerOf(manifest);
  const rows = [
    ...scriptsOf(manifest).map(([name, detail]) => ({
      candidate: `${manager} run ${name}`,
      label: name,
      sign: manager,
      detail,
    })),
    ...[...makeTargets()].map(([name, detail]) => ({candidate: `make ${name}`, label: name, sign: 'make', detail})),
  ];
  const signed = rows.map(row => ({...row, sign: paint(DIM, row.sign.padEnd(4))}));
  return listOfRows(signed, {hasSigns: true, query: word.text});
}

/** The names in the nearest package.json, which is the one that npm would use. */
export function packageScriptCandidates({word}: CompletionContext): CandidateList | undefined {
  const folder = [...upwardsFrom(process.cwd())].find(parent => exists(join(parent, 'package.json')));
  const scripts = folder === undefined ? [] : scriptsOf(readManifest(folder));
  const rows = scripts.map(([candidate, detail]) => ({candidate, detail}));
  return rows.length === 0 ? undefined : listOfRows(rows, {query: word.text, hidesPreview: true});
}
