import type {Lines} from '../../src/text/lines.js';

export const allLines = (lines: Lines): string[] =>
  Array.from({length: lines.length}, (_, index) => lines.at(index) ?? '');
