import {clamp} from '../../base/geometry.js';
import {blanks, type Span, type StyledText} from '../../text/style.js';
import {cutSpans, printable, spansWidth} from '../../text/width.js';
import type {Look} from '../theme/theme.js';
import {cutLabel, decorate, repeatOver} from './decoration.js';

type InfoContent = {
  /** The counts, or what `--info-command` printed. */
  readonly text: string;
  /** The spinner's frame, while input is being read. */
  readonly spinner: string | undefined;
};

type Parts = {
  /** The text, cut to so many columns. */
  readonly text: (room: number) => StyledText;
  readonly spinner: Span | undefined;
  readonly prefix: StyledText;
  readonly blank: Span;
  readonly look: Look;
};

function textWithin(text: string, room: number, look: Look): StyledText {
  const {options, theme} = look;
  const style = theme.input.info;
  if (options.infoCommand !== '') return cutLabel(decorate(text, style, look), Math.max(0, room), look);
  const spans = printable([{text, style}], options);
  if (spansWidth(spans, options) <= room) return spans;
  return [...cutSpans(spans, room - 2, options), {text: '.'.repeat(clamp(room, 0, 2)), style}];
}

export const drawSeparator = (width: number, look: Look): StyledText => {
  const {layout, options, theme} = look;
  const pattern = layout.hasSeparator ? decorate(options.separator, theme.input.separator, look).spans : [];
  return repeatOver(pattern, width, theme.boxes.input.background, options);
};

/** The info in the style of `--info`. The last of its `width` columns stays blank. */
export function drawInfo({text, spinner}: InfoContent, width: number, look: Look): StyledText {
  const {options, theme} = look;
  const parts: Parts = {
    text: room => textWithin(text, room, look),
    spinner: spinner === undefined ? undefined : {text: spinner, style: theme.input.spinner},
    prefix: printable([{text: options.info.prefix, style: theme.input[spinner === undefined ? 'prompt' : 'spinner']}]),
    blank: blanks(1, theme.boxes.input.background),
    look,
  };
  const draw = {default: onLeft, right: onRight, inline: afterQuery, 'inline-right': rightOfQuery, hidden: () => []};
  return cutSpans(draw[options.info.style](parts, width - 1), width, options);
}

function thenSeparator(row: StyledText, room: number, {look}: Parts): StyledText {
  const rest = room - spansWidth(row, look.options) - 1;
  return rest > 0 ? [...row, blanks(1, look.theme.input.separator), ...drawSeparator(rest, look)] : row;
}

const onLeft = (parts: Parts, room: number) =>
  thenSeparator([parts.spinner ?? parts.blank, parts.blank, ...parts.text(room - 2)], room, parts);

function onRight({text, spinner, blank, look}: Parts, room: number): StyledText {
  const lead = spinner === undefined ? [] : [spinner, blank];
  const row = [...lead, ...text(room - lead.length)];
  const rest = room - spansWidth(row, look.options) - 1;
  return rest >= 0 ? [...drawSeparator(rest, look), blank, ...row] : row;
}

function afterQuery(parts: Parts, room: number): StyledText {
  const {text, spinner, prefix, blank, look} = parts;
  const row = [...prefix, ...text(room - spansWidth(prefix, look.options))];
  const showsSpinner = spinner !== undefined && spansWidth(row, look.options) + 2 <= room;
  return thenSeparator(showsSpinner ? [...row, blank, spinner] : row, room, parts);
}

function rightOfQuery({text, spinner, prefix, blank, look}: Parts, room: number): StyledText {
  const lead = look.options.info.prefix === '' ? [spinner ?? blank, blank] : prefix;
  const row = [...lead, ...text(room - spansWidth(lead, look.options))];
  return [blanks(room - spansWidth(row, look.options), blank.style), ...row];
}
