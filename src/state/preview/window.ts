import type {Point} from '../../base/geometry.js';
import {haveSameMembers} from '../../base/same.js';
import type {PreviewWindow} from '../../grammar/preview-window.js';
import {pageOf, type PreviewPage, type PreviewView} from '../../layout/preview/page.js';
import {layoutOf, memoizedSelector} from '../layout.js';
import type {State} from '../state.js';
import {withOptions} from '../step.js';

export const hasWindow = (state: State): boolean => layoutOf(state).preview !== undefined;

/** Changes the layout in force, and leaves the other of a `<N(…)` pair as it is. */
export function changeWindow(state: State, changed: Partial<PreviewWindow>): State {
  const main = state.options.previewWindow;
  const window = {...layoutOf(state).previewWindow, ...changed};
  const isAlternative = main.alternative?.window === layoutOf(state).previewWindow;
  return withOptions(state, {
    previewWindow: isAlternative ? {...main, alternative: {...main.alternative, window}} : window,
  });
}

export function previewView(state: State): PreviewView {
  const {lines, offset, graphics} = state.preview;
  const {tabstop, ambidouble, unicode, previewWrapSign: wrapSign} = state.options;
  const {wrap, headerLines: fixed} = layoutOf(state).previewWindow;
  const {width, height} = layoutOf(state).preview?.text ?? {width: 0, height: 0};
  return {lines, offset, graphics, tabstop, ambidouble, unicode, wrapSign, wrap, fixed, width, height};
}

type ScreenImage = Point & {readonly sequence: string};

export type VisiblePreview = {
  readonly view: PreviewView;
  readonly page: PreviewPage;
  /** The same array for as long as the same images are in the same places, since sending them again is slow. */
  readonly images: readonly ScreenImage[];
};

/** What the window shows, or undefined without one. A key that leaves the preview alone does not lay it out again. */
export const shownNow: (state: State) => VisiblePreview | undefined = memoizedSelector(
  state => {
    const area = layoutOf(state).preview?.text;
    return {...previewView(state), x: area?.x, y: area?.y};
  },
  ({x, y, ...view}, last: VisiblePreview | undefined): VisiblePreview | undefined => {
    if (x === undefined || y === undefined) return undefined;
    const page = pageOf(view);
    const images = page.images.map(({row, sequence}) => ({x, y: y + row, sequence}));
    const areUnchanged =
      images.length === last?.images.length && images.every((image, at) => haveSameMembers(image, last.images[at]));
    return {view, page, images: areUnchanged ? last.images : images};
  },
);
