import fc from 'fast-check';
import {expect} from 'vitest';
import {UserError} from '../../src/base/user-error.js';
import {runs} from '../support/properties.js';

export function checkProperty<Value>(values: fc.Arbitrary<Value>, holds: (value: Value) => void): void {
  // What `expect` returns would be taken for a verdict.
  fc.assert(
    fc.property(values, value => void holds(value)),
    runs(300),
  );
}

/** Text made mostly of a language's own pieces, which gets much further into a parser than random characters do. */
export const textFrom = (...pieces: string[]) =>
  fc
    .array(
      fc.oneof(
        {weight: 12, arbitrary: fc.constantFrom(...pieces)},
        {weight: 1, arbitrary: fc.constantFrom('constructor', '__proto__', '\n', '\x1b', '\0', '😀', '9'.repeat(400))},
        {weight: 1, arbitrary: fc.string({unit: 'binary', maxLength: 2})},
      ),
      {maxLength: 8},
    )
    .map(chosen => chosen.join(''));

export function expectValueOrMistake(parse: () => unknown): void {
  let value;
  try {
    value = parse();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    expect(error.message).toMatch(/^[^\0-\x1f]+$/);
    return;
  }
  JSON.stringify(value, (_, member) => {
    if (Number.isNaN(member) || typeof member === 'function') expect.fail(`the value holds ${member}`);
    return member;
  });
}
