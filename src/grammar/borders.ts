import {parseChoice} from './names.js';

export const borderStyles = [
  'rounded',
  'sharp',
  'bold',
  'double',
  'dashed',
  'block',
  'thinblock',
  'horizontal',
  'vertical',
  'top',
  'bottom',
  'left',
  'right',
  'line',
  'inline',
  'none',
] as const;

export type BorderStyle = (typeof borderStyles)[number];

export const parseBorderStyle = (text: string): BorderStyle => parseChoice(text, borderStyles);
