import {pickersAmong} from '../../rules/load-rules.js';
import {readRecord} from '../../rules/offer.js';
import {offerRows, type CandidateRow} from '../../rules/rows.js';
import type {Rule} from '../../rules/rule.js';
import {environmentFor, runScript} from '../../rules/scripts.js';
import {pickingSituation} from '../../rules/situation.js';
import {choose} from '../finder.js';
import {parseFinderOptions} from '../finder-options.js';
import {optionsOf, paletteKey} from '../ready-made/common.js';
import {Status} from '../status.js';
import {sourceLifetime} from './source.js';

/** The pickers that are commands of their own rather than rules. */
export const commandPickers = {
  files: {description: 'Files and folders', load: () => import('../ready-made/files.js')},
  grep: {description: 'Text in files', load: () => import('../ready-made/grep.js')},
};

/** The pickers whose conditions hold here: the user's own, then the others by name. */
export function listPickers(ownRules: readonly Rule[]): CandidateRow[] {
  const env = environmentFor(pickingSituation(undefined, process.env), {query: '', group: ''});
  const pickers = pickersAmong(ownRules);
  // Several pickers share a condition, which is run once.
  const conditions = new Set(pickers.flatMap(({condition}) => (typeof condition === 'string' ? [condition] : [])));
  const failed = [...conditions].filter(condition => runScript(condition, env, 'ignore') !== 0);
  const holding = pickers.filter(({condition}) => typeof condition !== 'string' || !failed.includes(condition));
  const commands = Object.entries(commandPickers)
    .filter(([command]) => !pickers.some(({name}) => name === command))
    .map(([name, {description}]) => ({name, description}));
  const others = [...holding.filter(({isBuiltIn}) => isBuiltIn), ...commands];
  others.sort(({name: one = ''}, {name: other = ''}) => (one < other ? -1 : 1));
  return [...holding.filter(({isBuiltIn}) => !isBuiltIn), ...others].map(({name = '', description}) => ({
    candidate: name,
    detail: description,
  }));
}

/** The name of the picker that the user chooses, or else the status to exit with. */
export async function choosePicker(ownRules: readonly Rule[], finderArgs: readonly string[]): Promise<string | number> {
  const offer = offerRows(listPickers(ownRules), {query: ''});
  const keys = [{key: 'enter', description: 'Open the picker', hint: 'open'}, paletteKey];
  const recipe = {looks: ['--prompt=pick> '], options: offer.options, keys};
  // The options after `--` are meant for the chosen picker, but both should take the same part of the screen.
  const {height, minHeight} = parseFinderOptions(optionsOf(recipe, finderArgs));
  const options = {...parseFinderOptions(optionsOf(recipe, [])), height, minHeight};
  const lifetime = sourceLifetime();
  await lifetime.leaveSignals();
  const {status, records} = await choose(options, lifetime.sourceOf(offer.feed));
  const [record] = records();
  return status === Status.ok && record ? readRecord(record, offer).candidate : status;
}
