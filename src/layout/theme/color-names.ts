// What colour and attributes each `--color` name ends up with: the user's, else the scheme's, else its parent's.
import type {ColorAttribute, ColorEntry, ColorName, ColorScheme} from '../../grammar/colors.js';
import type {Options} from '../../options/options.js';
import {Attribute, DEFAULT_COLOR, rgb, type Color} from '../../text/style.js';
import {AUTOMATIC_BOLD, Directive, type ColorSetting} from './color-setting.js';

type ByName<T> = Readonly<Partial<Record<ColorName, T>>>;

// prettier-ignore
const SCHEME_COLORS: Readonly<Record<ColorScheme, ByName<Color>>> = {
  dark:   {'fg+': 254, 'bg+': 236, hl: 108, 'hl+': 151, prompt: 110, pointer: 161, marker: 168, spinner: 148, info: 144, header: 109, footer: 109, border: 59, label: 145},
  light:  {'fg+': 237, 'bg+': 251, hl: 66, 'hl+': 23, prompt: 25, pointer: 161, marker: 168, spinner: 65, info: 101, header: 31, footer: 31, border: 145, label: 59},
  base16: {'fg+': 15, 'bg+': 8, hl: 2, 'hl+': 10, prompt: 4, pointer: 1, marker: 5, spinner: 2, info: 3, header: 6, footer: 6},
  bw:     {'fg+': DEFAULT_COLOR},
};

const {dim, reverse, underline} = Attribute;

/** These apply only while the user gives the name neither a colour nor an attribute. */
const SCHEME_ATTRIBUTES: Readonly<Record<ColorScheme, ByName<number>>> = {
  dark: {nomatch: dim, ghost: dim},
  light: {nomatch: dim, ghost: dim},
  base16: {nomatch: dim, ghost: dim, border: dim},
  bw: {nomatch: dim, ghost: dim, border: dim, gutter: dim, 'fg+': reverse, 'hl+': reverse | underline},
};

const BOLD_NAMES: readonly ColorName[] = ['fg+', 'hl+', 'prompt', 'query', 'pointer', 'spinner'];

// prettier-ignore
const PARENTS: ByName<ColorName> = {
  'list-fg': 'fg', 'preview-fg': 'fg',
  'list-bg': 'bg', 'preview-bg': 'bg', 'input-bg': 'bg', 'header-bg': 'bg', 'footer-bg': 'bg',
  'selected-bg': 'list-bg', 'selected-hl': 'hl',
  gutter: 'bg+', 'alt-gutter': 'gutter',
  disabled: 'query', ghost: 'query',
  'list-border': 'border', 'preview-border': 'border', 'input-border': 'border', 'header-border': 'border', 'footer-border': 'border',
  scrollbar: 'list-border', separator: 'list-border', 'gap-line': 'list-border', 'preview-scrollbar': 'preview-border',
  'list-label': 'label', 'preview-label': 'label', 'input-label': 'label', 'header-label': 'label', 'footer-label': 'label',
};

const ATTRIBUTE_BITS: Readonly<Record<ColorAttribute, number>> = {
  ...Attribute,
  ...Directive,
  'underline-double': Attribute.doubleUnderline,
  'underline-curly': Attribute.curlyUnderline,
  'underline-dotted': Attribute.dottedUnderline,
  'underline-dashed': Attribute.dashedUnderline,
};

const NO_SETTING: ColorSetting = {color: undefined, attributes: 0};

export const schemeOf = (options: Options): ColorScheme => options.color.scheme ?? 'dark';

function colorOf(color: ColorEntry['color']): Color | undefined {
  if (typeof color !== 'string') return color;
  const value = Number.parseInt(color.slice(1), 16);
  return rgb(value >> 16, value >> 8, value);
}

function givenSetting(name: ColorName, {color, black}: Options): ColorSetting {
  if (name === 'bg' && black) return {color: 0, attributes: 0};
  const entry = color.entries[name];
  if (entry === undefined) return NO_SETTING;
  const attributes = entry.attributes.reduce((all, attribute) => all | ATTRIBUTE_BITS[attribute], 0);
  return {color: colorOf(entry.color), attributes};
}

const isUnset = ({color, attributes}: ColorSetting) => color === undefined && attributes === 0;

function ownSetting(name: ColorName, options: Options): ColorSetting {
  const scheme = schemeOf(options);
  const given = givenSetting(name, options);
  const attributes = isUnset(given) ? (SCHEME_ATTRIBUTES[scheme][name] ?? 0) : given.attributes;
  const isBold = options.bold && BOLD_NAMES.includes(name) && (attributes & Directive.regular) === 0;
  return {color: given.color ?? SCHEME_COLORS[scheme][name], attributes: attributes | (isBold ? AUTOMATIC_BOLD : 0)};
}

function parentOf(name: ColorName, options: Options): ColorName | undefined {
  const isGiven = (other: ColorName) => !isUnset(givenSetting(other, options));
  if (name === 'preview-scrollbar' && isGiven('scrollbar') && !isGiven('preview-border')) return 'scrollbar';
  if (name === 'footer-border' && options.footerBorder === 'inline') return 'list-border';
  if (name === 'header-border' && [options.headerBorder, options.headerLinesBorder].includes('inline')) {
    return 'list-border';
  }
  return PARENTS[name];
}

/** `fg+`, `selected-fg`, `nth` and `nomatch` inherit nothing here, since they are laid on the list's style. */
export function settingOf(name: ColorName, options: Options): ColorSetting {
  if (name === 'input-bg' && options.inputBorder === 'none') return settingOf('list-bg', options);
  const own = ownSetting(name, options);
  const parentName = parentOf(name, options);
  if (parentName === undefined) return own;
  const parent = settingOf(parentName, options);
  const inheritsAttributes = own.attributes === 0 && name !== 'ghost';
  return {color: own.color ?? parent.color, attributes: inheritsAttributes ? parent.attributes : own.attributes};
}
