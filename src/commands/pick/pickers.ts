import {readRecord} from '../../rules/candidates.js';
import {pickerContext} from '../../rules/context.js';
import {pickersAmong} from '../../rules/load-rules.js';
import {listOfRows, type CandidateRow} from '../../rules/rows.js';
import type {Rule} from '../../rules/rule.js';
import {environmentFor, runScript} from '../../rules/run.js';
import {argumentsOf, paletteKey, parseFinderOptions} from '../command-spec.js';
import {choose} from '../finder.js';
import {Status} from '../program.js';
import {sourceLifetime} from './source.js';

/** The pickers that are commands of their own rather than rules. */
export const commandPickers = {
  files: {description: 'Files and folders', load: () => import('../ready-made/files.js')},
  grep: {description: 'Text in files', load: () => import('../ready-made/grep.js')},
};

/** The pickers whose conditions hold here: the user's own, then the others by name. */
export function listPickers(ownRules: readonly Rule[]): CandidateRow[] {
  const env = environmentFor(pickerContext(undefined, process.env), {query: '', group: ''});
  const pickers = pickersAmong(ownRules);
  // Several pickers share a condition, which is run once.
  const conditions = new Set(pickers.flatMap(({condition}) => (typeof condition === 'string' ? [condition] : [])));
  const failed = [...conditions].filter(condition => runScript(condition, env, 'ignore') !== 0);
  const applying = pickers.filter(({condition}) => typeof condition !== 'string' || !failed.includes(condition));
  const commands = Object.entries(commandPickers)
    .filter(([command]) => !pickers.some(({name}) => name === command))
    .map(([name, {description}]) => ({name, description}));
  const others = [...applying.filter(({isBuiltIn}) => isBuiltIn), ...commands];
  others.sort(({name: one = ''}, {name: other = ''}) => (one < other ? -1 : 1));
  return [...applying.filter(({isBuiltIn}) => !isBuiltIn), ...others].map(({name = '', description}) => ({
    candidate: name,
    detail: description,
  }));
}

/** The name of the picker that the user chooses, or else the status to exit with. */
export async function choosePicker(ownRules: readonly Rule[], finderArgs: readonly string[]): Promise<string | number> {
  const list = listOfRows(listPickers(ownRules), {query: ''});
  const keys = [{key: 'enter', description: 'Open the picker', hint: 'open'}, paletteKey];
  const spec = {looks: ['--prompt=pick> '], options: list.options, keys};
  // The options after `--` are meant for the chosen picker, but both should take the same part of the screen.
  const {height, minHeight} = parseFinderOptions(argumentsOf(spec, finderArgs));
  const options = {...parseFinderOptions(argumentsOf(spec, [])), height, minHeight};
  const lifetime = sourceLifetime();
  await lifetime.releaseSignals();
  const {status, records} = await choose(options, lifetime.sourceOf(list.feed));
  const [record] = records();
  return status === Status.ok && record ? readRecord(record, list).candidate : status;
}
