import type {ActionCall} from '../../grammar/bindings.js';
import {parsePreviewWindow, type Wrap} from '../../grammar/preview-window.js';
import {layoutOf, usualSource} from '../layout.js';
import {closePreview, hidePreview, runPreview} from '../preview/preview.js';
import {initialOffset, scrollPreviewBy, scrollPreviewTo} from '../preview/scroll.js';
import {changeWindow, hasWindow, previewView} from '../preview/window.js';
import type {State} from '../state.js';
import {withOptions, withPreview, type Change} from '../step.js';
import {action, actionWith, commandTraits, ignoresList, rotate, type ActionGroup} from './define.js';

const show = (state: State): State => (usualSource(state) === undefined ? state : changeWindow(state, {hidden: false}));

const toggle = (state: State): Change =>
  hasWindow(state) || (usualSource(state) && !layoutOf(state).previewWindow.hidden) ? hidePreview(state) : show(state);

function previewOnce(state: State, template: string): Change {
  // Which layout is in force is known only once there is a window.
  const forced = withPreview(state, {isForcedOpen: true});
  const opened = changeWindow(forced, {hidden: false});
  return template === '' ? opened : runPreview(opened, {kind: 'command', template});
}

function changeCommand(state: State, preview: string): Change {
  if (preview === state.options.preview && usualSource(state)?.kind === 'command') return state;
  const changed = withOptions(state, {preview, previewFile: undefined});
  return runPreview(withPreview(changed, {isForcedOpen: false, hasRenderer: false}));
}

function changeLayout(before: State, call: ActionCall): State {
  const {state, choice} = rotate(before, call);
  const {wrap, scroll} = layoutOf(state).previewWindow;
  const initial = state.initial.options.previewWindow;
  const previewWindow = parsePreviewWindow(choice, {...initial, wrap, hidden: initial.hidden && choice === ''});
  const changed = withOptions(state, {previewWindow});
  const window = layoutOf(changed).previewWindow;
  const scrolled = window.scroll === scroll ? changed : scrollPreviewTo(changed, initialOffset(changed));
  return withPreview(scrolled, {isFollowing: window.follow});
}

function checkLayouts(argument: string): void {
  for (const choice of argument.split('|')) parsePreviewWindow(choice);
}

const changeWrap = (next: (wrap: Wrap) => Wrap) => (state: State) =>
  hasWindow(state) ? changeWindow(state, {wrap: next(layoutOf(state).previewWindow.wrap)}) : state;

const scrollLines = (lines: number) => (state: State) => scrollPreviewBy(state, lines);

const scrollPages = (pages: number) => (state: State) =>
  scrollPreviewBy(state, Math.trunc(previewView(state).height * pages));

function scrollToBottom(state: State): State {
  const {lines, height} = previewView(state);
  return scrollPreviewTo(state, lines.length - height);
}

export const previewActions: ActionGroup = {
  'toggle-preview': action('Show or hide the preview', toggle, ignoresList),
  'show-preview': action('Show the preview', show, ignoresList),
  'hide-preview': action('Hide the preview', state => closePreview(state) ?? state, ignoresList),
  preview: actionWith('Show the output of a command in the preview window, once', previewOnce, commandTraits),
  'change-preview': actionWith('Use another preview command from now on', changeCommand, commandTraits),
  'refresh-preview': action('Run the preview command again', state => runPreview(state), {reportedAs: false}),
  'change-preview-window': actionWith(
    'Change the words of --preview-window. With A|B, each use takes the next one',
    (state, _argument, {call}) => changeLayout(state, call),
    {check: checkLayouts},
  ),
  'toggle-preview-wrap': action(
    'Wrap or cut long lines in the preview',
    changeWrap(wrap => (wrap === 'none' ? 'char' : 'none')),
  ),
  'toggle-preview-wrap-word': action(
    'Wrap long lines in the preview between words, or cut them',
    changeWrap(wrap => (wrap === 'word' ? 'none' : 'word')),
  ),
  'preview-up': action('Scroll the preview up by a line', scrollLines(-1)),
  'preview-down': action('Scroll the preview down by a line', scrollLines(1)),
  'preview-page-up': action('Scroll the preview up by a page', scrollPages(-1)),
  'preview-page-down': action('Scroll the preview down by a page', scrollPages(1)),
  'preview-half-page-up': action('Scroll the preview up by half a page', scrollPages(-0.5)),
  'preview-half-page-down': action('Scroll the preview down by half a page', scrollPages(0.5)),
  'preview-top': action('Scroll to the start of the preview', state => scrollPreviewTo(state, 0)),
  'preview-bottom': action('Scroll to the end of the preview', scrollToBottom),
};
