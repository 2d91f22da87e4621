import {respectsCase, type GrepSettings} from '../../grammar/grep.js';
import {parseChoice} from '../../grammar/names.js';
import {grepRequestOf} from '../../options/grep.js';
import {withQuery} from '../editor.js';
import {searchAgain} from '../list/request.js';
import {grepAgain, grepQuery} from '../list/source.js';
import type {State} from '../state.js';
import {withEditor, withList, withOptions, withSearch, type Change} from '../step.js';
import {park} from './commands.js';
import {action, actionWith, barrier, commandTraits, ignoresList, type ActionGroup} from './define.js';

const SWITCHES = ['literal', 'word', 'case'] as const;
type Switch = (typeof SWITCHES)[number];

const FUZZY_PROMPT = 'fuzzy> ';

/** Whether a switch is in effect, allowing for smart case and for options typed in the query. */
function isOn(state: State, name: Switch): boolean {
  const request = grepRequestOf(state.options, grepQuery(state));
  return name === 'case' ? respectsCase(request) : request[name];
}

/** Toggles case sensitivity. It returns to the initial mode, such as smart case, if that has the wanted effect. */
function withOtherCase(state: State, grep: GrepSettings): State {
  const wanted = !isOn(state, 'case');
  const asGiven = withOptions(state, {grep: {...grep, case: state.initial.options.grep?.case ?? 'smart'}});
  return isOn(asGiven, 'case') === wanted
    ? asGiven
    : withOptions(state, {grep: {...grep, case: wanted ? 'respect' : 'ignore'}});
}

function toggleFuzzy(state: State): State {
  if (state.options.grep === undefined) return state;
  const {text, spare} = state.editor;
  const listsByQuery = !state.search.listsByQuery;
  const swapped = withEditor(withQuery(withSearch(state, {listsByQuery}), spare), {spare: text});
  const {prompt, ghost} = listsByQuery ? state.initial.options : {prompt: FUZZY_PROMPT, ghost: ''};
  return searchAgain(withList(withOptions(swapped, {prompt, ghost}), {position: 0}));
}

function toggleGrep(state: State, argument: string): State {
  const {grep} = state.options;
  if (grep === undefined) return state;
  const name = parseChoice(argument, SWITCHES);
  return grepAgain(
    name === 'case' ? withOtherCase(state, grep) : withOptions(state, {grep: {...grep, [name]: !grep[name]}}),
  );
}

function grepFolder(state: State): Change {
  const {hidden, ignore} = state.options.walker;
  const folder = state.search.result.items.folder?.path.replace(/^-/, './-') ?? '';
  const flags = [...(hidden ? [] : ['--no-hidden']), ...(ignore ? [] : ['--no-ignore'])];
  return park(state, {type: 'grep-folder', args: [...flags, '', ...(folder === '' ? [] : [folder])]});
}

export const grepActions: ActionGroup = {
  'toggle-grep': actionWith('Under --grep, toggle `literal` text, whole `word` matches or `case`', toggleGrep, {
    ...ignoresList,
    check: argument => parseChoice(argument, SWITCHES),
    isOn: (state, name) => isOn(state, parseChoice(name, SWITCHES)),
  }),
  'toggle-fuzzy': action(
    'Under --grep, filter the results fuzzily, or search again. Each mode keeps its query',
    toggleFuzzy,
    {...ignoresList, ...barrier},
  ),
  'grep-folder': action('Run `inkling grep` in the folder that is listed, and come back', grepFolder, commandTraits),
};
