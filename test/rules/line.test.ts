import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {expandAliases} from '../../src/rules/line/aliases.js';
import {dialects} from '../../src/rules/line/dialect.js';
import {escapeWord} from '../../src/rules/line/escape.js';
import {insertChoices} from '../../src/rules/line/insert.js';
import {parseLine} from '../../src/rules/line/parse.js';
import {expandWord} from '../../src/rules/line/word.js';
import {textOfBytes} from '../../src/text/raw-bytes.js';
import {runs} from '../support/properties.js';

describe('the command at the end of a line', () => {
  for (const {shell = 'bash', line, command, word, role = command.length > 0 ? 'argument' : 'command'} of [
    {line: '', command: [], word: ''},
    {line: 'git', command: [], word: 'git'},
    {line: 'git  checkout ', command: ['git', 'checkout'], word: ''},
    {line: 'cat my\\ fi', command: ['cat'], word: 'my fi'},
    {line: 'cat "a | b', command: ['cat'], word: 'a | b'},
    {line: 'cat a\\', command: ['cat'], word: 'a'},
    {line: 'ls|cd a', command: ['cd'], word: 'a'},
    {line: 'ls; true && false || gi', command: [], word: 'gi'},
    {line: 'ls &', command: [], word: ''},
    {line: 'ls\ncd a', command: ['cd'], word: 'a'},
    {line: 'git \\\n  checkout a', command: ['git', 'checkout'], word: 'a'},
    {line: 'echo $(cd a', command: ['cd'], word: 'a'},
    {line: 'echo "x $(cd "a', command: ['cd'], word: 'a'},
    {line: 'echo `cd a', command: ['cd'], word: 'a'},
    {line: 'echo $(', command: [], word: ''},
    {line: 'diff <(cd a', command: ['cd'], word: 'a'},
    {line: '(cd a', command: ['cd'], word: 'a'},
    {line: 'cp $(a ")" | b) `c d` e', command: ['cp', '$(a ")" | b)', '`c d`'], word: 'e'},
    {line: 'cp $(a b)', command: ['cp'], word: '$(a b)'},
    {line: 'cp ${a:-b c} $((1 + (2))) d', command: ['cp', '${a:-b c}', '$((1 + (2)))'], word: 'd'},
    {line: "echo '$(cd' a", command: ['echo', '$(cd'], word: 'a'},
    {line: '2>&1 cd >out <in &>>all a', command: ['cd'], word: 'a'},
    {line: 'cd a >ou', command: ['cd', 'a'], word: 'ou', role: 'redirection'},
    {line: 'cd 2>> ', command: ['cd'], word: '', role: 'redirection'},
    {line: 'A=1 B="x y" cd a', command: ['cd'], word: 'a'},
    {line: 'A=1 B=~/a', command: [], word: '~/a', role: 'assignment'},
    {line: 'make A=1 b', command: ['make', 'A=1'], word: 'b'},
    {line: 'sudo -u root -E env A=1 cd a', command: ['cd'], word: 'a'},
    {line: 'sudo gi', command: [], word: 'gi'},
    {line: 'sudo --us', command: ['sudo'], word: '--us'},
    {line: 'sudo -u ro', command: ['sudo', '-u'], word: 'ro'},
    {line: 'if ! true; then cd a', command: ['cd'], word: 'a'},
    {line: "ls # it's\ncd a", command: ['cd'], word: 'a'},
    {line: "cat <<'E'\nit's\nE\ncd a", command: ['cd'], word: 'a'},
    {line: "cat $'a\\'\\x41", command: ['cat'], word: "a'A"},
    {line: 'constructor a', command: ['constructor'], word: 'a'},
    {shell: 'zsh', line: 'noglob ls *(.) a', command: ['ls', '*(.)'], word: 'a'},
    {shell: 'fish', line: 'echo (cd a', command: ['cd'], word: 'a'},
    {shell: 'fish', line: 'true; and not cd a', command: ['cd'], word: 'a'},
    {shell: 'fish', line: 'ls 2>| cd a', command: ['cd'], word: 'a'},
    {shell: 'fish', line: "cat 'it\\'s a", command: ['cat'], word: "it's a"},
    {shell: 'fish', line: 'cat `a b', command: ['cat', '`a'], word: 'b'},
  ]) {
    test(`${shell} reads ${JSON.stringify(line)} as the ${role} ${JSON.stringify(word)} after [${command}]`, () => {
      const cursor = parseLine(line, shell);
      expect({command: cursor.command, word: cursor.word.text, role: cursor.role}).toEqual({command, word, role});
    });
  }

  test('any text at all has a word that ends at the cursor', () => {
    const line = fc.string({unit: fc.constantFrom(...' \n\\\'"`$(){}<>|&;#~=-a2'), maxLength: 30});
    fc.assert(
      fc.property(line, fc.constantFrom(...dialects), (text, dialect) => {
        const {word} = parseLine(text, dialect);
        expect(text.slice(word.start)).toBe(word.typed);
      }),
      runs(3000),
    );
  });
});

test('what is escaped reads back as itself, within any quote', () => {
  const text = fc.string({unit: fc.constantFrom(...' \n\t\x1b\\\'"`$()!*~=%aé😀'), minLength: 1});
  fc.assert(
    fc.property(text, fc.constantFrom('', '"', "'"), fc.constantFrom(...dialects), (text, quote, dialect) => {
      const {word} = parseLine(`x ${escapeWord(text, quote, dialect)}`, dialect);
      expect(word).toMatchObject({text, openQuote: '', references: []});
    }),
    runs(1000),
  );
});

describe('inserting', () => {
  const values = {'': '/home/me', HOME: '/home/me', D: '/d/'};
  for (const {shell = 'bash', choices, turns, into, replace = 'word', spelling = 'escaped'} of [
    {choices: ['a b'], turns: 'cat a▏', into: 'cat a\\ b ▏'},
    {choices: ['café/'], turns: 'cd c▏; ls', into: 'cd café/▏; ls'},
    {choices: ['abc'], turns: 'cat a▏xyz', into: 'cat abc ▏xyz'},
    {choices: ['a $b'], turns: 'cat "a▏', into: 'cat "a \\$b" ▏'},
    {choices: ['a b/'], turns: "cd 'a▏", into: "cd 'a b/'▏"},
    {choices: ['a b'], turns: 'cat "a▏" z', into: 'cat "a b" ▏ z'},
    {choices: ["it's"], turns: "cat 'i▏", into: "cat 'it'\\''s' ▏"},
    {shell: 'fish', choices: ["it's"], turns: "cat 'i▏", into: "cat 'it\\'s' ▏"},
    {choices: ['a!b'], turns: 'cat "a▏', into: 'cat "a"\\!"b" ▏'},
    {choices: ['a 1', 'b/', 'c'], turns: 'ls "▏', into: 'ls "a 1" "b/" "c" ▏'},
    {choices: ['a\nb'], turns: 'cat ▏', into: "cat a$'\\n'b ▏"},
    {choices: [textOfBytes(Buffer.of(0x61, 0xe9))], turns: 'cat ▏', into: "cat a$'\\xe9' ▏"},
    {choices: ['/home/me/a b'], turns: 'cat ~/a▏', into: 'cat ~/a\\ b ▏'},
    {choices: ['/home/me/a b'], turns: 'cat ~/"a▏', into: 'cat ~/"a b" ▏'},
    {choices: ['/home/me/a b'], turns: 'cat "$HOME/a▏', into: 'cat "$HOME/a b" ▏'},
    {choices: ['/home/me/a b'], turns: 'cat "$HOME"/a▏', into: 'cat "$HOME"/a\\ b ▏'},
    {choices: ['/d/ab'], turns: 'cat ${D}a▏', into: 'cat ${D}ab ▏'},
    {choices: ['/d/ab'], turns: 'cat $D""a▏', into: 'cat $D"ab" ▏'},
    {choices: ['$HOME'], spelling: 'code', turns: 'echo "$H▏', into: 'echo "$HOME" ▏'},
    {choices: ['a | b'], spelling: 'verbatim', turns: 'x "a▏ z', into: 'x a | b▏ z'},
    {choices: ['b c'], replace: 'nothing', turns: 'x "a▏', into: 'x "ab c" ▏'},
    {choices: ['a', 'b'], replace: 'line', spelling: 'verbatim', turns: 'x ▏y', into: 'a\nb▏'},
  ]) {
    test(`${JSON.stringify(choices)} turns ${turns} into ${JSON.stringify(into)} in ${shell}`, () => {
      const [before, after] = turns.split('▏');
      const {word} = parseLine(before, shell);
      const {lead} = expandWord(word, ({name}) => values[name]);
      const line = insertChoices({before, after}, choices, {dialect: shell, word, replace, spelling, lead});
      expect(`${line.before}▏${line.after}`).toBe(into);
    });
  }
});

describe('an alias', () => {
  const aliases = {g: 'git', co: "g 'check out'", ls: 'ls -F', s: 'sudo ', both: 'cd a; ls'};
  for (const {line, command} of [
    {line: 'co a ', command: ['git', 'check out', 'a']},
    {line: 'ls ', command: ['ls', '-F']},
    {line: 's g ', command: ['git']},
    {line: '\\g ', command: ['g']},
    {line: 'both ', command: ['both']},
    {line: 'echo g ', command: ['echo', 'g']},
  ]) {
    test(`makes [${command}] of ${line}`, () =>
      expect(expandAliases(parseLine(line, 'bash'), aliases, 'bash').words.map(({text}) => text)).toEqual(command));
  }
});
