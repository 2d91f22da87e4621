import {lookUp, parseChoice} from './names.js';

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

const sideAliases: Readonly<Record<string, BorderStyle>> = {up: 'top', down: 'bottom'};

export const parseBorderStyle = (text: string): BorderStyle =>
  lookUp(sideAliases, text) ?? parseChoice(text, borderStyles);
