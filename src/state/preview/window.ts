import type {Point, Rect} from '../../base/geometry.js';
import {haveSameMembers} from '../../base/same.js';
import type {PreviewWindow} from '../../grammar/preview-window.js';
import {pageOf, type PreviewPage, type PreviewView} from '../../layout/preview/page.js';
import type {State} from '../state.js';
import {withOptions} from '../step.js';
import type {PreviewState} from './preview.js';

export const withPreview = (state: State, changed: Partial<PreviewState>): State => ({
  ...state,
  preview: {...state.preview, ...changed},
});

export const hasWindow = (state: State): boolean => state.layout.preview !== undefined;

/** Changes the layout in force, and leaves the other of a `<N(…)` pair as it is. */
export function changeWindow(state: State, changed: Partial<PreviewWindow>): State {
  const main = state.options.previewWindow;
  const window = {...state.layout.previewWindow, ...changed};
  const isAlternative = main.alternative?.window === state.layout.previewWindow;
  return withOptions(state, {
    previewWindow: isAlternative ? {...main, alternative: {...main.alternative, window}} : window,
  });
}

export function previewView(state: State): PreviewView {
  const {lines, offset, graphics} = state.preview;
  const {tabstop, ambidouble, unicode, previewWrapSign: wrapSign} = state.options;
  const {wrap, headerLines: fixed} = state.layout.previewWindow;
  const {width, height} = state.layout.preview?.text ?? {width: 0, height: 0};
  return {lines, offset, graphics, tabstop, ambidouble, unicode, wrapSign, wrap, fixed, width, height};
}

type ScreenImage = Point & {readonly sequence: string};

export type Shown = {
  readonly view: PreviewView;
  readonly area: Rect;
  readonly page: PreviewPage;
  /** The same array for as long as the same images are in the same places, since sending them again is slow. */
  readonly images: readonly ScreenImage[];
};

/** What the window shows, or undefined without one. It is laid out anew only if the last is out of date. */
export function shownNow(state: State): Shown | undefined {
  const area = state.layout.preview?.text;
  if (area === undefined) return undefined;
  const last = state.preview.shown;
  const view = previewView(state);
  if (haveSameMembers(view, last?.view) && haveSameMembers(area, last?.area)) return last;
  const page = pageOf(view);
  const images = page.images.map(({row, sequence}) => ({x: area.x, y: area.y + row, sequence}));
  const areUnchanged =
    images.length === last?.images.length && images.every((image, at) => haveSameMembers(image, last.images[at]));
  return {view, area, page, images: areUnchanged ? last.images : images};
}
