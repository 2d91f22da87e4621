import {attempt} from '../base/attempt.js';
import type {Options} from '../options/options.js';
import type {Items} from '../search/types.js';
import {withColorScheme} from '../system/color-scheme.js';
import {openTty} from '../terminal/tty.js';
import {stripAnsi} from '../text/ansi.js';
import {Attribute, PLAIN, renderSpans, withAttributes, type Span} from '../text/style.js';
import {cutSpans, printable, spansWidth} from '../text/width.js';

const GREEN = 2;
const BOLD = withAttributes(PLAIN, Attribute.bold);
/** More than any terminal has room for. */
const MOST_NAMED = 500;

const oneLine = (text: string) => text.replace(/\s*[\r\n]\s*/g, ' ');

/** A title that ends in a word would run into the answer. */
const withColon = (title: string) => title.replace(/[\p{L}\p{N}]$/u, '$&:');

const shorten = (spans: readonly Span[], width: number): readonly Span[] =>
  spansWidth(spans) <= width ? spans : [...cutSpans(spans, width - 1), {text: '…', style: PLAIN}];

/** For `--summary`: leaves the title and the answer where the finder was. */
export function writeSummary(title: string, items: Items, chosen: readonly number[], options: Options): void {
  const tty = attempt(() => openTty(options.ttyDefault));
  if (tty === undefined) return;
  const answer =
    chosen.length === 0
      ? 'none'
      : chosen
          .slice(0, MOST_NAMED)
          .map(items.label ?? items.text)
          .join(', ');
  const style = withColorScheme(options, process.env).color.scheme === 'bw' ? PLAIN : {...PLAIN, fg: GREEN};
  const answerSpans = printable([{text: oneLine(answer), style}]);
  const titleSpans = printable([{text: withColon(oneLine(stripAnsi(title)).trim()), style: BOLD}]);
  const {width} = tty.measure();
  // A long title gives way, down to half of the line, so that the answer is not lost.
  const titleWidth = Math.max(width - spansWidth(answerSpans), Math.floor(width / 2)) - ' '.length;
  const lead = title === '' ? [] : [...shorten(titleSpans, titleWidth), {text: ' ', style: PLAIN}];
  tty.write(`${renderSpans(shorten([...lead, ...answerSpans], width))}\n`);
  tty.close();
}
