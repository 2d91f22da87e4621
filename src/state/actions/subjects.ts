import {parseFieldTemplate, tryRanges} from '../../grammar/fields.js';
import {firstLineOf, linesOf} from '../../text/lines.js';
import {textWidth} from '../../text/width.js';
import {doNext} from '../agenda.js';
import {commandFor} from '../command.js';
import {withQuery} from '../editor.js';
import type {Transformed} from '../events.js';
import {layoutOf} from '../layout.js';
import {searchAgain} from '../list/request.js';
import type {State} from '../state.js';
import {emit, withOptions, withScreen, withSearch} from '../step.js';
import {park} from './commands.js';
import {
  actionWith,
  commandTraits,
  detachedTraits,
  ignoresList,
  parsedOr,
  rotate,
  type Action,
  type ActionGroup,
} from './define.js';

/** Something that `change-X`, `transform-X` and `bg-transform-X` set to a text. */
type Subject = {
  /** What it is, for the help. */
  readonly noun: string;
  readonly set: (state: State, text: string, isAlternative: boolean) => State;
  /** Whether it takes all that a command prints, and not only the first line. */
  readonly hasLines?: boolean;
  /** Whether `A|B` gives A and B in turn. */
  readonly rotates?: boolean;
};

const WIDEST_POINTER = 2;

const textOption = (noun: string, key: 'prompt' | 'ghost' | (`${string}Label` & keyof State['options'])): Subject => ({
  noun,
  set: (state, text) => withOptions(state, {[key]: text}),
});

/** Changing the text also clears the `FZF_CLICK_*` variables of the last click on it. */
const section = (key: 'header' | 'footer'): Subject => ({
  noun: `the ${key}`,
  hasLines: true,
  set(state, text) {
    const mouse = {...state.screen.mouse, clicks: {...state.screen.mouse.clicks, [key]: undefined}};
    return withOptions(withScreen(state, {mouse}), {[key]: text === '' ? [] : linesOf(text)});
  },
});

function setNth(state: State, text: string, isAlternative: boolean): State {
  const nth = text === '' && !isAlternative ? [] : (tryRanges(text) ?? state.initial.options.nth);
  return withOptions(state, {nth});
}

function setWithNth(state: State, text: string): State {
  const own = state.initial.options.withNth;
  if (own === undefined) return state;
  const withNth = text === '' ? own : parsedOr(() => parseFieldTemplate(text), state.options.withNth);
  return withNth?.source === state.options.withNth?.source ? state : withOptions(state, {withNth});
}

function setPointer(state: State, text: string): State {
  const pointer = firstLineOf(text);
  const width = textWidth(pointer, state.options);
  if (width > WIDEST_POINTER) return state;
  // As in fzf, the gutter goes blank when the pointer's column changes its width.
  return withOptions(state, {pointer, gutter: width === layoutOf(state).columns.pointer ? state.options.gutter : ' '});
}

const subjects: Readonly<Record<string, Subject>> = {
  query: {noun: 'the query', set: withQuery},
  search: {
    noun: 'the text to search for in place of the query, until the query changes',
    set: (state, text) => searchAgain(withSearch(state, {override: text})),
  },
  prompt: textOption('the prompt', 'prompt'),
  ghost: textOption('the ghost text', 'ghost'),
  pointer: {noun: 'the pointer', set: setPointer},
  nth: {noun: 'the searched fields', set: setNth, rotates: true},
  'with-nth': {noun: 'the shown fields, if --with-nth was given', set: setWithNth, rotates: true},
  header: section('header'),
  footer: section('footer'),
  'header-lines': {
    noun: 'the number of header lines',
    set: (state, text) => (/^\s*\+?\d+\s*$/.test(text) ? withOptions(state, {headerLines: Number(text)}) : state),
  },
  'border-label': textOption('the label of the outer border', 'borderLabel'),
  'list-label': textOption('the label of the list', 'listLabel'),
  'input-label': textOption('the label of the prompt', 'inputLabel'),
  'header-label': textOption('the label of the header', 'headerLabel'),
  'footer-label': textOption('the label of the footer', 'footerLabel'),
  'preview-label': textOption('the label of the preview', 'previewLabel'),
};

/** Applies a transform's output. For plain `transform`, which has no subject, the output is a list of actions. */
export function applyTransform(state: State, {subject: name, output}: Transformed, typed: string | undefined): State {
  const subject = subjects[name];
  if (subject === undefined) {
    return doNext(state, [{kind: 'script', text: output.replace(/^[\r\n]+|[\r\n]+$/g, ''), typed}]);
  }
  const text = subject.hasLines ? output : firstLineOf(output).replace(/\r$/, '');
  const [first = '', ...others] = subject.rotates ? text.split('|') : [text];
  return subject.set(state, first, others.length > 0);
}

const change = ({noun, set, rotates}: Subject): Action =>
  actionWith(
    `Set ${noun}${rotates ? '. With A|B, each use takes the next one' : ''}`,
    (state, text, {call}) => {
      if (!rotates) return set(state, text, false);
      const turned = rotate(state, call);
      return set(turned.state, turned.choice, text.includes('|'));
    },
    ignoresList,
  );

const transform = (subject: string, help: string): Action =>
  actionWith(
    help,
    (state, template) => park(state, {type: 'transform', subject, command: commandFor(state, template)}),
    {...commandTraits, isBarrier: subject === ''},
  );

const transformInBackground = (subject: string, help: string): Action =>
  actionWith(
    `${help}, without waiting for it`,
    (state, template) => {
      const command = commandFor(state, template);
      const {backgroundEpoch: epoch, lastKey} = state.chain;
      return emit(state, {type: 'transform-in-background', subject, command, epoch, typed: lastKey.text});
    },
    detachedTraits,
  );

function familyOf([name, subject]: [string, Subject]): [string, Action][] {
  const help = `As ${name === 'search' ? name : `change-${name}`}, with the output of a command`;
  return [
    [name === 'search' ? name : `change-${name}`, change(subject)],
    [`transform-${name}`, transform(name, help)],
    [`bg-transform-${name}`, transformInBackground(name, help)],
  ];
}

const RUN_OUTPUT = 'Run the actions that a command prints';

export const subjectActions: ActionGroup = {
  transform: transform('', RUN_OUTPUT),
  'bg-transform': transformInBackground('', RUN_OUTPUT),
  ...Object.fromEntries(Object.entries(subjects).flatMap(familyOf)),
};
