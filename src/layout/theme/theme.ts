import type {ColorName} from '../../grammar/colors.js';
import {coversAllFields} from '../../grammar/fields.js';
import type {Options} from '../../options/options.js';
import {Attribute, DEFAULT_COLOR, PLAIN, type Color, type Style} from '../../text/style.js';
import type {Role} from '../boxes.js';
import type {TextFormat} from '../item-rows.js';
import {schemeOf, settingOf} from './color-names.js';
import {Directive, mergeAttributes, type ColorSetting} from './color-setting.js';
import {signsOf, type Signs} from './signs.js';

type BoxTheme = {readonly background: Style; readonly border: Style; readonly label: Style};

/** The styles of one kind of list row. */
export type RowTheme = {
  readonly text: Style;
  /** For the text in the fields of `--nth`. */
  readonly field: Style;
  readonly match: Style;
  readonly pointer: Style;
  readonly marker: Style;
  /** For the columns of pointer and marker while they are empty. */
  readonly blank: Style;
};

/** How the finder looks at any size and with any content: its signs, its styles, and the way that it fits text. */
export type Theme = {
  readonly signs: Signs;
  readonly format: TextFormat;
  /** Whether text keeps the colours of its ANSI sequences. */
  readonly colored: boolean;
  readonly boxes: Readonly<Record<Role, BoxTheme>>;
  readonly input: Readonly<Record<'prompt' | 'query' | 'disabled' | 'ghost' | 'info' | 'spinner' | 'separator', Style>>;
  readonly header: Style;
  readonly footer: Style;
  readonly rows: Readonly<Record<'plain' | 'selected' | 'current' | 'currentSelected', RowTheme>>;
  /** Whether the fields of `--nth` look different from the rest of an item. */
  readonly setsOffFields: boolean;
  /** Whether a row's background runs on to the end of the row. */
  readonly fillsRows: boolean;
  readonly nomatch: ColorSetting;
  readonly gutter: Style;
  /** For every other item. */
  readonly alternate: {readonly gutter: Style; readonly bg: Color | undefined};
  readonly gapLine: Style;
  readonly scrollbar: Style;
  readonly preview: Readonly<Record<'text' | 'scrollbar' | 'spinner', Style>>;
};

function pair({color: fg = DEFAULT_COLOR, attributes}: ColorSetting, {color: bg = DEFAULT_COLOR}: ColorSetting): Style {
  const swapsDefaults = fg === DEFAULT_COLOR && (attributes & Attribute.reverse) !== 0;
  return {fg, bg: swapsDefaults ? DEFAULT_COLOR : bg, attributes};
}

const styleOf = (fg: ColorName, bg: ColorName, options: Options) =>
  pair(settingOf(fg, options), settingOf(bg, options));

const backgroundOf = (name: ColorName, options: Options): Style => ({
  ...PLAIN,
  bg: settingOf(name, options).color ?? DEFAULT_COLOR,
});

function boxTheme(role: Role, options: Options): BoxTheme {
  const prefix = role === 'outer' ? '' : (`${role}-` as const);
  return {
    background: backgroundOf(`${prefix}bg`, options),
    border: styleOf(`${prefix}border`, `${prefix}bg`, options),
    label: styleOf(`${prefix}label`, `${prefix}bg`, options),
  };
}

const searchesWholeLine = ({nth}: Options) => nth.length === 0 || nth.some(coversAllFields);

/** `layers` are laid on the list's foreground in turn. */
function rowTheme(layers: readonly ColorName[], match: ColorName, bg: ColorName, options: Options): RowTheme {
  const base = settingOf('list-fg', options);
  const settings = layers.map(name => settingOf(name, options));
  const styleOver = (attributes: number) => {
    const merged = settings.reduce((beneath, setting) => mergeAttributes(beneath, setting.attributes), attributes);
    return pair({color: settings.at(-1)?.color ?? base.color, attributes: merged}, settingOf(bg, options));
  };
  const nth = settingOf('nth', options).attributes;
  const field = styleOver(mergeAttributes(base.attributes, nth));
  // `fg:dim,nth:regular` dims what is not searched. Where all is searched, nothing may be dim.
  const isAllField = searchesWholeLine(options) && (nth & Directive.regular) !== 0;
  const isCurrent = bg === 'bg+';
  return {
    text: isAllField ? field : styleOver(base.attributes),
    field,
    match: styleOf(match, bg, options),
    pointer: styleOf('pointer', isCurrent ? bg : 'gutter', options),
    marker: styleOf('marker', bg, options),
    blank: backgroundOf(isCurrent ? bg : 'list-bg', options),
  };
}

function gutterStyle(name: ColorName, options: Options): Style {
  return options.gutterIsReversed && !options.raw ? backgroundOf(name, options) : styleOf(name, 'list-bg', options);
}

export function createTheme(options: Options): Theme {
  const box = (role: Role) => boxTheme(role, options);
  const style = (fg: ColorName, bg: ColorName) => styleOf(fg, bg, options);
  return {
    signs: signsOf(options),
    format: options,
    colored: schemeOf(options) !== 'bw',
    boxes: {
      outer: box('outer'),
      input: box('input'),
      header: box('header'),
      list: box('list'),
      footer: box('footer'),
      preview: box('preview'),
    },
    input: {
      prompt: style('prompt', 'input-bg'),
      query: style('query', 'input-bg'),
      disabled: style('disabled', 'input-bg'),
      ghost: style('ghost', 'input-bg'),
      info: style('info', 'input-bg'),
      spinner: style('spinner', 'input-bg'),
      separator: style('separator', 'input-bg'),
    },
    header: style('header', 'header-bg'),
    footer: style('footer', 'footer-bg'),
    rows: {
      plain: rowTheme([], 'hl', 'list-bg', options),
      selected: rowTheme(['selected-fg'], 'selected-hl', 'selected-bg', options),
      current: rowTheme(['fg+'], 'hl+', 'bg+', options),
      currentSelected: rowTheme(['selected-fg', 'fg+'], 'hl+', 'bg+', options),
    },
    setsOffFields: !searchesWholeLine(options) && settingOf('nth', options).attributes !== 0,
    fillsRows: options.highlightLine,
    nomatch: settingOf('nomatch', options),
    gutter: gutterStyle('gutter', options),
    alternate: {gutter: gutterStyle('alt-gutter', options), bg: settingOf('alt-bg', options).color},
    gapLine: style('gap-line', 'list-bg'),
    scrollbar: style('scrollbar', 'list-bg'),
    preview: {
      text: style('preview-fg', 'preview-bg'),
      scrollbar: style('preview-scrollbar', 'preview-bg'),
      spinner: style('spinner', 'preview-bg'),
    },
  };
}
