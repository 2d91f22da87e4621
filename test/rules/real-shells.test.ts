import {spawnSync} from 'node:child_process';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {escapeWord} from '../../src/rules/line/escape.js';
import {parseLine} from '../../src/rules/line/parse.js';
import {expandWord} from '../../src/rules/line/word.js';
import {textOfBytes} from '../../src/text/raw-bytes.js';
import {requirePrograms} from '../support/programs.js';
import {scratchForTest} from '../support/run.js';

const POSIX_SHOW = String.raw`show() { for word; do printf '%s\0' "$word"; done; printf '\1'; }`;
const shells = {
  // History expansion is on, as it is at a prompt.
  bash: {args: ['--norc'], preamble: `${POSIX_SHOW}\nset -o history -H`},
  zsh: {args: ['-f'], preamble: `${POSIX_SHOW}\nsetopt extended_glob`},
  fish: {
    args: ['--no-config'],
    preamble: String.raw`function show; for word in $argv; printf '%s\0' $word; end; printf '\1'; end`,
  },
};

/** The arguments that the real shell gives to `show` on each line. One process takes all the lines. */
function argumentsIn(shell, lines) {
  const {args, preamble} = shells[shell];
  const {cwd, env} = scratchForTest({files: {a: '', script: [preamble, ...lines, ''].join('\n')}, env: {V: 'value'}});
  const {stdout, stderr} = spawnSync(shell, [...args, 'script'], {cwd, env});
  expect(stderr.toString()).toBe('');
  const wordsOf = call => call.split('\0').slice(0, -1);
  const calls = stdout.toString('latin1').split('\x01').slice(0, -1);
  return calls.map(call => wordsOf(call).map(word => textOfBytes(Buffer.from(word, 'latin1'))));
}

const joined = (pieces, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), {minLength, maxLength: 5}).map(some => some.join(''));
const within = (open, close, pieces) => joined(pieces).map(text => open + text + close);
const sample = arbitrary => fc.sample(arbitrary, 400);

function typedWords(shell) {
  const inAnyQuote = [...' a;|&<>()#*~é\n', '\\n', '\\\\', '\\ '];
  const isFish = shell === 'fish';
  const piece = fc.oneof(
    joined([...'anx1é😀-./:,+@'], 1),
    joined(
      [...' \\\'"$;|&<>()#*`n'].map(character => `\\${character}`),
      1,
    ),
    within("'", "'", [...inAnyQuote, '"', '$V', '`', isFish ? "\\'" : 'b']),
    within('"', '"', [...inAnyQuote, "'", '\\"', '\\$', '\\`', '\\\n', '$V ']),
    isFish
      ? joined(['\\t', '\\x41-', '\\u00e9-', '`'], 1)
      : within("$'", "'", ['a ', '"', "\\'", '\\\\', '\\t', '\\x41-', '\\101', '\\q']),
    fc.constantFrom('$V/', 'a\\\nb', shell === 'zsh' ? 'a' : 'a#', isFish ? '{$V}' : '${V}'),
  );
  return fc.array(piece, {minLength: 1, maxLength: 4}).map(pieces => pieces.join(''));
}

describe.each(Object.keys(shells))('%s', shell => {
  test('makes the same words of a line as the parser', context => {
    requirePrograms(context, shell);
    const start = fc.constantFrom('', 'A=1 ', 'true; ', 'true && ', 'true|', 'false || ', "true # it's\n");
    const gap = fc.constantFrom(' ', '  ', '\t', ' \\\n ', ' 2>/dev/null ', ' < a ');
    const words = fc.array(fc.tuple(gap, typedWords(shell)), {maxLength: 4});
    const cases = sample(fc.tuple(start, words)).map(([start, words]) => {
      let line = `${start}show`;
      const expected = words.map(([gap, typed]) => {
        line += gap + typed;
        return expandWord(parseLine(line, shell).word, () => 'value').value;
      });
      expect(parseLine(`${line} `, shell).command).toHaveLength(words.length + 1);
      return {line, words: expected};
    });
    const real = argumentsIn(
      shell,
      cases.map(({line}) => line),
    );
    expect(cases).toEqual(cases.map(({line}, at) => ({line, words: real[at]})));
  });

  test('reads what is inserted as the very choice', context => {
    requirePrograms(context, shell);
    const printable = Array.from({length: 95}, (_, at) => String.fromCharCode(32 + at));
    const text = fc.oneof(
      joined([...printable, ...'\n\t\r\x1b\x7f\x85é\u00a0😀'], 1),
      joined([...'\'"\\!$`~=%a{,}', 'self'], 1),
      joined(['a', ' ', '\xe9', '\xff'], 1).map(name => textOfBytes(Buffer.from(name, 'latin1'))),
    );
    const quote = fc.constantFrom('', "'", '"', ...(shell === 'fish' ? [] : ["$'"]));
    const cases = sample(fc.tuple(text, quote)).map(([text, quote]) => ({
      line: `show ${escapeWord(text, quote, shell)}`,
      words: [text],
    }));
    const real = argumentsIn(
      shell,
      cases.map(({line}) => line),
    );
    expect(cases.map(({line}, at) => ({line, words: real[at]}))).toEqual(cases);
  });
});
