import type {Rect} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import {textWidth} from '../text/width.js';
import {inputEnd} from './boxes.js';
import {promptWidth} from './query.js';
import {split} from './rects.js';

/** Where the three things in the input section go. One that is not shown has an empty rectangle. */
type InputAreas = Readonly<Record<'prompt' | 'info' | 'separator', Rect>>;

export const promptRow = (input: Rect, options: Options): Rect => split(input, inputEnd(options), 1)[0];

/** `query` is the part of the query that is shown. Inline info covers the rest of the prompt's row. */
export function inputAreas(input: Rect, query: string, options: Options): InputAreas {
  const [first, second] = split(input, inputEnd(options), 1);
  const nowhere = {...second, height: 0};
  const {style} = options.info;
  if (style === 'hidden') return {prompt: first, info: nowhere, separator: second};
  if (style === 'default' || style === 'right') return {prompt: first, info: second, separator: nowhere};
  const typed =
    query === '' && options.ghost !== '' ? textWidth(options.ghost, options) : textWidth(query, options) + 1;
  const [, info] = split(first, 'left', promptWidth(options) + typed);
  return {prompt: first, info, separator: second};
}
