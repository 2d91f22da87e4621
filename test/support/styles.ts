import {Attribute, DEFAULT_COLOR, type Style} from '../../src/text/style.js';

const colorName = (color: number) => (color > 255 ? `#${(color & 0xffffff).toString(16).padStart(6, '0')}` : color);

/** A style in words, such as `fg=1 bg=#010203 bold`. */
export function describeStyle(style: Style): string {
  const colors = (['fg', 'bg', 'underlineColor'] as const).flatMap(name => {
    const color = style[name] ?? DEFAULT_COLOR;
    return color === DEFAULT_COLOR ? [] : [`${name}=${colorName(color)}`];
  });
  const attributes = Object.entries(Attribute).flatMap(([name, bit]) => (style.attributes & bit ? [name] : []));
  return [...colors, ...attributes].join(' ');
}
