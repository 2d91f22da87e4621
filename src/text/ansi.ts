import {
  ANY_UNDERLINE,
  Attribute,
  ATTRIBUTE_CODES,
  ATTRIBUTE_RESETS,
  DEFAULT_COLOR,
  PLAIN,
  rgb,
  UNDERLINES,
  type Color,
  type Span,
  type Style,
  type StyledText,
} from './style.js';

const MAY_HOLD_SEQUENCE = /[\x08\x0e\x0f\x1b]/;
// In order: CSI and character sets, OSC, a link's end that lacks its backslash, any other escape, shifts, and a
// character that a backspace strikes out. The search kernel removes exactly the same, or highlights would shift.
const SEQUENCE =
  /(\x1b[[()\\][0-9;:?]*[a-zA-Z@]|\x1b\]\d+[;:][^\0-\x1f][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\]8;;\x1b|\x1b[^\n]|[\x0e\x0f]|[^\n]\x08)/gu;
/** Parameters and an address. Both are sent to the terminal again, so they must hold no control character. */
const LINK = /^\x1b\]8;([^;\0-\x1f\x7f-\x9f]*;[^\0-\x1f\x7f-\x9f]+)(?:\x07|\x1b\\)$/;

const EXTENDED_COLORS: Readonly<Record<number, 'fg' | 'bg' | 'underlineColor'>> = {
  38: 'fg',
  48: 'bg',
  58: 'underlineColor',
};

export type ParsedText = {
  /** What remains without the sequences. */
  readonly text: string;
  readonly spans: StyledText;
  /** The style in force at the end, with which the next line starts. */
  readonly style: Style;
  /** The background with which `CSI K` asked to fill the rest of the row. */
  readonly fill: Color | undefined;
};

export const stripAnsi = (text: string): string => (MAY_HOLD_SEQUENCE.test(text) ? text.replace(SEQUENCE, '') : text);

/** Splits text into spans by its SGR and OSC 8 sequences, and drops all other sequences. */
export function parseAnsi(source: string, initial: Style = PLAIN): ParsedText {
  if (!MAY_HOLD_SEQUENCE.test(source)) {
    return {text: source, spans: [{text: source, style: initial}], style: initial, fill: undefined};
  }
  const spans: Span[] = [];
  let text = '';
  let style = initial;
  let fill: Color | undefined;
  // Splitting by a group leaves the sequences at the odd places.
  const pieces = source.split(SEQUENCE);
  for (let place = 0; place < pieces.length; place += 2) {
    const kept = pieces[place] ?? '';
    const sequence = pieces[place + 1];
    if (kept !== '') spans.push({text: kept, style});
    text += kept;
    if (sequence === undefined) break;
    if (erasesLine(sequence) && style.bg !== DEFAULT_COLOR) fill = style.bg;
    style = nextStyle(style, sequence);
  }
  return {text, spans, style, fill};
}

/** Parses lines in which a style carries on from one to the next. */
export function parseAnsiLines(lines: readonly string[]): ParsedText[] {
  const parsed: ParsedText[] = [];
  for (const line of lines) parsed.push(parseAnsi(line, parsed.at(-1)?.style));
  return parsed;
}

const erasesLine = (sequence: string) => sequence === '\x1b[K' || sequence === '\x1b[0K';

/**
 * The style after each sequence. Coloured text repeats the same few, so this halves the time to parse it, and takes a
 * quarter off indexing under `--ansi --with-nth`.
 */
const transitions = new Map<Style, Map<string, Style>>();
const MOST_TRANSITIONS = 256;
const LONGEST_CACHED = 12;

function nextStyle(style: Style, sequence: string): Style {
  const known = transitions.get(style)?.get(sequence);
  if (known !== undefined) return known;
  const next = applySequence(style, sequence);
  // V8 keeps a longer string as a slice of its line, so caching it would keep the whole line in memory.
  if (sequence.length > LONGEST_CACHED) return next;
  const fromStyle = transitions.get(style) ?? new Map<string, Style>();
  if (transitions.size + fromStyle.size >= MOST_TRANSITIONS) transitions.clear();
  else transitions.set(style, fromStyle.set(sequence, next));
  return next;
}

function applySequence(style: Style, sequence: string): Style {
  if (sequence.startsWith('\x1b[') && sequence.endsWith('m')) return applySgr(style, sequence.slice(2, -1));
  return sequence.startsWith('\x1b]8;') ? {...style, link: LINK.exec(sequence)?.[1]} : style;
}

function applySgr(initial: Style, parameters: string): Style {
  // Only in `4:N` does a colon differ from a semicolon, so that pair stays one token.
  const tokens = parameters.match(/(?<![^;])4:\d+|[^;:]+/g) ?? ['0'];
  let style = initial;
  for (let token = tokens.shift(); token !== undefined; token = tokens.shift()) {
    const target = EXTENDED_COLORS[Number(token)];
    if (target !== undefined) style = {...style, [target]: takeColor(tokens) ?? style[target]};
    else if (token.startsWith('4:')) style = withUnderline(style, Number(token.slice(2)));
    else style = applyCode(style, Number(token));
  }
  return style;
}

/** Removes `5;N` or `2;R;G;B` from the front of the tokens. */
function takeColor(tokens: string[]): Color | undefined {
  const form = Number(tokens.shift());
  const length = form === 2 ? 3 : form === 5 ? 1 : 0;
  const values = tokens.splice(0, length).map(Number);
  const [first, green = 0, blue = 0] = values;
  if (first === undefined || values.length < length) return undefined;
  return length === 1 ? first & 0xff : rgb(first, green, blue);
}

function withUnderline(style: Style, kind: number): Style {
  const underline = kind === 0 ? 0 : (UNDERLINES[kind - 1] ?? Attribute.underline);
  return {...style, attributes: (style.attributes & ~ANY_UNDERLINE) | underline};
}

function applyCode(style: Style, code: number): Style {
  if (code === 0) return style.link === undefined ? PLAIN : {...PLAIN, link: style.link};
  if (code === 4) return withUnderline(style, 1);
  if (code >= 30 && code <= 37) return {...style, fg: code - 30};
  if (code >= 40 && code <= 47) return {...style, bg: code - 40};
  if (code >= 90 && code <= 97) return {...style, fg: code - 82};
  if (code >= 100 && code <= 107) return {...style, bg: code - 92};
  if (code === 39) return {...style, fg: DEFAULT_COLOR};
  if (code === 49) return {...style, bg: DEFAULT_COLOR};
  if (code === 59) return {...style, underlineColor: undefined};
  const added = ATTRIBUTE_CODES.find(([candidate]) => candidate === code)?.[1] ?? 0;
  const removed = ATTRIBUTE_RESETS.find(([candidate]) => candidate === code)?.[1] ?? 0;
  return {...style, attributes: (style.attributes | added) & ~removed};
}
