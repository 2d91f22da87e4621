import {clamp} from '../../base/geometry.js';
import type {Options} from '../../options/options.js';
import {blanks, type Span, type StyledText} from '../../text/style.js';
import {cutSpans, printable, spansWidth} from '../../text/width.js';
import type {Theme} from '../theme/theme.js';
import {cutLabel, decorate, repeatOver} from './decoration.js';

export type InfoContent = Options['info'] & {
  /** The counts, or what `--info-command` printed. */
  readonly text: string;
  /** Whether ANSI sequences in the text count, as they do in what a command printed. */
  readonly isStyled: boolean;
  /** The spinner's frame, while input is being read. */
  readonly spinner: string | undefined;
  readonly hasSeparator: boolean;
};

type Parts = {
  /** `text` and `separator` draw themselves in the number of columns that they are given. */
  readonly text: (room: number) => StyledText;
  readonly separator: (room: number) => StyledText;
  readonly spinner: Span | undefined;
  readonly prefix: Span;
  readonly blank: Span;
  readonly theme: Theme;
};

function textWithin({text, isStyled}: InfoContent, room: number, theme: Theme): StyledText {
  const {format} = theme;
  const style = theme.input.info;
  if (isStyled) return cutLabel(decorate(text, style, theme), Math.max(0, room), theme);
  const spans = printable([{text, style}], format);
  if (spansWidth(spans, format) <= room) return spans;
  return [...cutSpans(spans, room - 2, format), {text: '.'.repeat(clamp(room, 0, 2)), style}];
}

export function drawSeparator(width: number, theme: Theme): StyledText {
  const pattern = decorate(theme.signs.separator, theme.input.separator, theme).spans;
  return repeatOver(pattern, width, theme.boxes.input.background, theme.format);
}

/** The info in the style of `--info`. The last of its `width` columns stays blank. */
export function drawInfo(content: InfoContent, width: number, theme: Theme): StyledText {
  const {style, prefix, spinner, hasSeparator} = content;
  const {background} = theme.boxes.input;
  const parts: Parts = {
    text: room => textWithin(content, room, theme),
    separator: room => (hasSeparator ? drawSeparator(room, theme) : [blanks(room, background)]),
    spinner: spinner === undefined ? undefined : {text: spinner, style: theme.input.spinner},
    prefix: {text: prefix, style: theme.input[spinner === undefined ? 'prompt' : 'spinner']},
    blank: blanks(1, background),
    theme,
  };
  const draw = {default: onLeft, right: onRight, inline: afterQuery, 'inline-right': rightOfQuery, hidden: () => []};
  return cutSpans(draw[style](parts, width - 1), width, theme.format);
}

function thenSeparator(row: StyledText, room: number, {separator, theme}: Parts): StyledText {
  const rest = room - spansWidth(row, theme.format) - 1;
  return rest > 0 ? [...row, blanks(1, theme.input.separator), ...separator(rest)] : row;
}

const onLeft = (parts: Parts, room: number) =>
  thenSeparator([parts.spinner ?? parts.blank, parts.blank, ...parts.text(room - 2)], room, parts);

function onRight({text, separator, spinner, blank, theme}: Parts, room: number): StyledText {
  const lead = spinner === undefined ? [] : [spinner, blank];
  const row = [...lead, ...text(room - lead.length)];
  const rest = room - spansWidth(row, theme.format) - 1;
  return rest >= 0 ? [...separator(rest), blank, ...row] : row;
}

function afterQuery(parts: Parts, room: number): StyledText {
  const {text, spinner, prefix, blank, theme} = parts;
  const lead = printable([prefix]);
  const row = [...lead, ...text(room - spansWidth(lead, theme.format))];
  const showsSpinner = spinner !== undefined && spansWidth(row, theme.format) + 2 <= room;
  return thenSeparator(showsSpinner ? [...row, blank, spinner] : row, room, parts);
}

function rightOfQuery({text, spinner, prefix, blank, theme}: Parts, room: number): StyledText {
  const lead = prefix.text === '' ? [spinner ?? blank, blank] : printable([prefix]);
  const row = [...lead, ...text(room - spansWidth(lead, theme.format))];
  return [blanks(room - spansWidth(row, theme.format), blank.style), ...row];
}
