import {clusterEnd} from './clusters.js';
import type {Range} from './range.js';
import {fitText, type Metrics} from './width.js';

type Wrapping = {
  readonly width: number;
  /** What the wrap sign takes from every row but the first. */
  readonly signWidth: number;
  /** Whether to break after the last space or tab that fits, where there is one. */
  readonly byWord: boolean;
};

/**
 * The rows of one line, at least one. They are found as they are asked for, so a huge line costs only what is shown.
 */
export function* wrapLine(line: string, {width, signWidth, byWord}: Wrapping, metrics?: Metrics): Generator<Range> {
  let start = 0;
  do {
    const rest = line.slice(start);
    const fitting = fitText(rest, start === 0 ? width : width - signWidth, metrics).end;
    // A row takes one cluster even if that is too wide, or wrapping would never end.
    let length = fitting > 0 || rest === '' ? fitting : clusterEnd(rest, 0);
    if (byWord && length < rest.length) length = afterLastBlank(rest.slice(0, length)) || length;
    yield {start, end: start + length};
    start += length;
  } while (start < line.length);
}

const afterLastBlank = (text: string) => Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1;
