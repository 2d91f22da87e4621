import {UserError} from '../base/user-error.js';
import {isOneOf, lookUp, unknownName} from './names.js';

export const colorSchemes = ['dark', 'light', 'base16', 'bw'] as const;

// prettier-ignore
export const colorNames = [
  'fg', 'list-fg', 'selected-fg', 'preview-fg', 'fg+',
  'bg', 'list-bg', 'selected-bg', 'preview-bg', 'input-bg', 'header-bg', 'footer-bg', 'bg+', 'alt-bg',
  'hl', 'selected-hl', 'hl+', 'nth', 'nomatch',
  'gutter', 'alt-gutter', 'pointer', 'marker',
  'prompt', 'query', 'ghost', 'disabled', 'info', 'spinner', 'header', 'footer',
  'border', 'list-border', 'preview-border', 'input-border', 'header-border', 'footer-border',
  'scrollbar', 'preview-scrollbar', 'separator', 'gap-line',
  'label', 'list-label', 'preview-label', 'input-label', 'header-label', 'footer-label',
] as const;

// prettier-ignore
export const colorAttributes = [
  'regular', 'bold', 'dim', 'italic', 'blink', 'reverse', 'strikethrough', 'strip',
  'underline', 'underline-double', 'underline-curly', 'underline-dotted', 'underline-dashed',
] as const;

export type ColorScheme = (typeof colorSchemes)[number];
export type ColorName = (typeof colorNames)[number];
export type ColorAttribute = (typeof colorAttributes)[number];

/** -1 for the terminal's own colour, 0 to 255 from its palette, or `#rrggbb` in lower case. */
type GivenColor = number | `#${string}`;

export type ColorEntry = {
  readonly color: GivenColor | undefined;
  /** In the order given. `regular` can only be the first, since it drops those before it. */
  readonly attributes: readonly ColorAttribute[];
};

/** What the user asked for. Without a scheme, the environment decides. */
export type Colors = {
  readonly scheme: ColorScheme | undefined;
  readonly entries: Readonly<Partial<Record<ColorName, ColorEntry>>>;
};

export const colorAliases: Readonly<Record<string, string>> = {
  16: 'base16',
  no: 'bw',
  'current-fg': 'fg+',
  'current-bg': 'bg+',
  'current-hl': 'hl+',
  input: 'query',
  'input-fg': 'query',
  'header-fg': 'header',
  'footer-fg': 'footer',
};

const valueAliases: Readonly<Record<string, string>> = {strong: 'bold', gray: 'bright-black', grey: 'bright-black'};
const hues = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The first 16 colours of the palette, in order. */
export const paletteNames = [...hues, ...hues.map(hue => `bright-${hue}`)];

/** Adds the entries of one `--color` to those of earlier ones. */
export function parseColors(text: string, earlier: Colors = {scheme: undefined, entries: {}}): Colors {
  const entries = text.toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.reduce(withEntry, earlier);
}

function withEntry(colors: Colors, entry: string): Colors {
  const [spelling = '', ...values] = entry.split(':');
  const name = lookUp(colorAliases, spelling) ?? spelling;
  if (values.length === 0) {
    if (isOneOf(colorSchemes, name)) return {scheme: name, entries: {}};
    if (isOneOf(colorNames, name)) throw new UserError(`${spelling} needs a colour, as in ${spelling}:red`);
    throw unknownName('colour scheme', spelling, colorSchemes);
  }
  if (!isOneOf(colorNames, name)) throw unknownName('colour name', spelling, colorNames);
  const changed = values.reduce(withValue, colors.entries[name] ?? {color: undefined, attributes: []});
  return {...colors, entries: {...colors.entries, [name]: changed}};
}

function withValue(entry: ColorEntry, spelling: string): ColorEntry {
  const value = lookUp(valueAliases, spelling) ?? spelling;
  if (value === '') return entry;
  if (value === 'regular') return {...entry, attributes: [value]};
  if (isOneOf(colorAttributes, value)) return {...entry, attributes: [...entry.attributes, value]};
  return {...entry, color: parseColor(value)};
}

function parseColor(text: string): GivenColor {
  if (paletteNames.includes(text)) return paletteNames.indexOf(text);
  if (/^#[\da-f]{6}$/.test(text)) return `#${text.slice(1)}`;
  if (/^[a-z]/.test(text)) throw unknownName('colour or attribute', text, [...paletteNames, ...colorAttributes]);
  const number = Number(text);
  if (/^[+-]?\d+$/.test(text) && number >= -1 && number <= 255) return number;
  throw new UserError(`expected a colour from -1 to 255 or #rrggbb, not '${text}'`);
}
