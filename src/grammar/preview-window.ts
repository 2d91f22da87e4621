import {UserError} from '../base/user-error.js';
import {borderStyles, type BorderStyle} from './borders.js';
import {lookUp, unknownName} from './names.js';
import {parseExtent, percent, type Extent} from './numbers.js';

export type Wrap = 'none' | 'char' | 'word';

export type PreviewWindow = {
  readonly position: 'up' | 'down' | 'left' | 'right' | 'next';
  readonly size: Extent;
  readonly border: BorderStyle;
  readonly wrap: Wrap;
  readonly follow: boolean;
  readonly cycle: boolean;
  readonly info: boolean;
  readonly hidden: boolean;
  /** Where each run starts, as written: `+{2}+3/2`. Empty for the top. */
  readonly scroll: string;
  /** How many lines stay at the top: `~3`. */
  readonly headerLines: number;
  /** What applies instead while the window would be smaller than the threshold: `<30(up)`. */
  readonly alternative: {readonly threshold: number; readonly window: PreviewWindow} | undefined;
};

export const defaultPreviewWindow: PreviewWindow = {
  position: 'right',
  size: percent(50),
  border: 'rounded',
  wrap: 'none',
  follow: false,
  cycle: false,
  info: true,
  hidden: false,
  scroll: '',
  headerLines: 0,
  alternative: undefined,
};

export const isBeside = ({position}: PreviewWindow): boolean => position === 'left' || position === 'right';

const changeByWord: Readonly<Record<string, Partial<PreviewWindow>>> = {
  up: {position: 'up'},
  top: {position: 'up'},
  down: {position: 'down'},
  bottom: {position: 'down'},
  left: {position: 'left'},
  right: {position: 'right'},
  next: {position: 'next'},
  wrap: {wrap: 'char'},
  'wrap-word': {wrap: 'word'},
  nowrap: {wrap: 'none'},
  follow: {follow: true},
  nofollow: {follow: false},
  cycle: {cycle: true},
  nocycle: {cycle: false},
  info: {info: true},
  noinfo: {info: false},
  hidden: {hidden: true},
  nohidden: {hidden: false},
  ...Object.fromEntries(borderStyles.filter(style => style !== 'inline').map(border => [`border-${border}`, {border}])),
  'border-up': {border: 'top'},
  'border-down': {border: 'bottom'},
  border: {border: 'rounded'},
  rounded: {border: 'rounded'},
  sharp: {border: 'sharp'},
  noborder: {border: 'none'},
  default: defaultPreviewWindow,
};

export const previewWindowWords = Object.keys(changeByWord);

/** Changes in `base` only what the text names. */
export function parsePreviewWindow(text: string, base: PreviewWindow = defaultPreviewWindow): PreviewWindow {
  let window = base;
  let below: {threshold: number; text: string} | undefined;
  for (const [word, threshold, inner] of text.matchAll(/<([1-9]\d*)\(([^)<]+)\)|[^,:]+/g)) {
    if (inner === undefined) window = {...window, ...changeOf(word)};
    else below = {threshold: Number(threshold), text: inner};
  }
  if (below === undefined) return window;
  const inherited = {...window, hidden: false, alternative: undefined};
  return {...window, alternative: {threshold: below.threshold, window: parsePreviewWindow(below.text, inherited)}};
}

function changeOf(word: string): Partial<PreviewWindow> {
  const change = lookUp(changeByWord, word);
  if (change !== undefined) return change;
  if (/^~(?:0|[1-9]\d*)$/.test(word)) return {headerLines: Number(word.slice(1))};
  if (/^\d+%?$/.test(word)) return {size: parseExtent(word, 99)};
  if (/^(?:\+{(?:-?\d+|n)})?(?:[+-]\d+)*(?:-?\/[1-9]\d*)?$/.test(word)) return {scroll: word};
  if (word.startsWith('<')) throw new UserError(`expected an alternative layout such as <50(up,30%), not '${word}'`);
  throw unknownName('preview window option', word, previewWindowWords);
}
