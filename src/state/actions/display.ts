import type {State} from '../state.js';
import {emit, withEditor, withOptions, withScreen} from '../step.js';
import {action, allWith, barrier, ignoresList, type ActionGroup} from './define.js';

const hideHeader = (state: State, headerHidden: boolean): State => withScreen(state, {headerHidden});

const showInput = (state: State, input: boolean): State =>
  withOptions(input ? state : withEditor(state, {cursor: state.editor.text.length}), {input});

export const displayActions: ActionGroup = allWith(ignoresList, {
  'show-header': action('Show the header', state => hideHeader(state, false)),
  'hide-header': action('Hide the header', state => hideHeader(state, true)),
  'toggle-header': action('Hide or show the header', state => hideHeader(state, !state.screen.headerHidden)),
  'show-input': action('Show the prompt', state => showInput(state, true)),
  'hide-input': action('Hide the prompt, and take no typing', state => showInput(state, false)),
  'toggle-input': action('Hide or show the prompt', state => showInput(state, !state.options.input)),
  'toggle-wrap': action('Wrap long lines, or cut them', state =>
    withOptions(state, {wrap: state.options.wrap === 'none' ? 'char' : 'none'}),
  ),
  'toggle-wrap-word': action('Wrap long lines between words, or cut them', state =>
    withOptions(state, {wrap: state.options.wrap === 'word' ? 'none' : 'word'}),
  ),
  'toggle-multi-line': action('Show items of several lines on one row, or on several', state =>
    withOptions(state, {multiLine: !state.options.multiLine}),
  ),
  'toggle-hscroll': action('Turn sideways scrolling to the match off or on', state =>
    withOptions(state, {hscroll: !state.options.hscroll}),
  ),
  'toggle-help': action(
    'Open or close the palette, which lists the keys and runs them',
    state => ({...state, overlay: state.overlay ? undefined : {kind: 'palette', filter: '', position: 0}}),
    barrier,
  ),
  'clear-screen': action('Draw the screen afresh', state => emit(state, {type: 'repaint'})),
  bell: action('Ring the bell', state => emit(state, {type: 'bell'})),
  suspend: action('Suspend the finder, and go back to the shell', state => emit(state, {type: 'suspend'}), {
    reportedAs: 'sig-stop',
  }),
});
