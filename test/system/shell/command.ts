import {awkDelimiter} from '../../../src/grammar/delimiter.js';

/** A command over some lines, with the pointer on the first. */
export const commandOver = (lines: readonly (string | Uint8Array)[], template: string, more = {}) => ({
  template,
  query: '',
  prompt: '> ',
  action: 'start',
  current: lines.length > 0 ? 0 : undefined,
  selected: [],
  listed: lines.map((_, item) => item),
  items: {record: (item: number) => Buffer.from(lines[item])},
  delimiter: awkDelimiter,
  separator: '\n',
  environment: {},
  ...more,
});
