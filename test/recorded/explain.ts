import {isDeepStrictEqual} from 'node:util';
import type {RecordedCase} from './cases.js';
import type {Mismatch} from './replay-case.js';

const partsOf = (value: unknown): Map<string, unknown> | undefined =>
  typeof value === 'object' && value !== null ? new Map(Object.entries(value)) : undefined;

/** One side of a difference. Rows are listed one to a line, and those that differ from the other side are marked. */
function describe(title: string, value: unknown, other: unknown): string[] {
  const parts = partsOf(value);
  if (!parts) return [`  ${title}: ${JSON.stringify(value)}`];
  const others = partsOf(other);
  const mark = (key: string) => (!others || isDeepStrictEqual(parts.get(key), others.get(key)) ? ' ' : '!');
  return [`  ${title}:`, ...[...parts].map(([key, part]) => `   ${mark(key)}${key.padStart(2)}│${String(part)}`)];
}

export function explain(recorded: RecordedCase, {place, expected, actual, stderr}: Mismatch): string {
  const lines = [`FAIL ${recorded.name}, at ${place}`, `  $ ${recorded.run}`];
  const wanted = partsOf(expected);
  for (const [part, got] of Object.entries(actual)) {
    const want = wanted?.get(part);
    if (isDeepStrictEqual(got, want)) continue;
    lines.push(...describe(`recorded ${part}`, want, got), ...describe(`our ${part}`, got, want));
  }
  if (stderr !== '') lines.push(`  standard error: ${stderr.trimEnd()}`);
  return lines.join('\n');
}
