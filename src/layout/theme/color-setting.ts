import {Attribute, type Color, type Style} from '../../text/style.js';

/** Bits of a theme's attributes that steer how styles combine, and that no terminal sees. */
export const Directive = {
  /** Clears the attributes beneath. */
  regular: 1 << 16,
  /** Drops the ANSI styling of the text beneath. */
  strip: 1 << 17,
  /** The bold that the theme adds by itself, which `regular` on another style does not clear. */
  automaticBold: 1 << 18,
} as const;

export const AUTOMATIC_BOLD = Directive.automaticBold | Attribute.bold;

/** What `--color` says about one element. Without a colour, or with no attributes, it leaves those beneath. */
export type ColorSetting = {readonly color: Color | undefined; readonly attributes: number};

export function mergeAttributes(beneath: number, above: number): number {
  if ((above & Directive.regular) === 0) return (beneath & ~Directive.regular) | above;
  return (above & ~Directive.regular) | (beneath & Directive.automaticBold ? AUTOMATIC_BOLD : 0);
}

export const applySetting = (style: Style, setting: ColorSetting): Style => ({
  ...style,
  fg: setting.color ?? style.fg,
  attributes: mergeAttributes(style.attributes, setting.attributes),
});
