import {expect, test} from 'vitest';
import {runInTerminal, runWithoutTerminal} from '../support/run.js';

const functions = `fruit() { printf '%s\\n' apple plum pear fig; }
choose() { printf "$1" | inkling --select-1 "\${@:2}" >/dev/null; }
`;

test.for([
  {
    rule: 'the most used come first',
    run: "for each in plum pear pear; do choose $each --remember=a; done; fruit | inkling --remember=a -f ''",
    prints: 'pear plum apple fig',
  },
  {
    rule: 'names are apart',
    run: "choose fig --remember=a; fruit | inkling --remember=b -f ''",
    prints: 'apple plum pear fig',
  },
  {
    rule: 'the default name is the folder',
    run: "choose fig --remember; mkdir other; (cd other; choose plum --remember); fruit | inkling --remember -f ''",
    prints: 'fig apple plum pear',
  },
  {
    rule: '--no-remember neither reads nor records',
    run: `choose fig --remember; choose plum --remember --no-remember
      fruit | inkling --remember --no-remember -f '' | head -1; fruit | inkling --remember -f ''`,
    prints: 'apple fig apple plum pear',
  },
  {rule: '--filter records nothing', run: 'fruit | inkling --remember -f fig; ls -A', prints: 'fig'},
  {
    rule: 'a match that is as good goes ahead',
    run: "choose b/main.ts --remember; printf '%s\\n' a/main.ts b/main.ts | inkling --remember -f main",
    prints: 'b/main.ts a/main.ts',
  },
  {
    rule: 'a clearly better match stays ahead',
    run: "choose a/domxaxixn --remember; printf '%s\\n' a/domxaxixn main.ts | inkling --remember -f main",
    prints: 'main.ts a/domxaxixn',
  },
  {
    rule: 'it holds without sorting, and for the last item first',
    run: "choose plum --remember; fruit | inkling --remember --no-sort -f ''; fruit | inkling --remember --tac -f ''",
    prints: 'plum apple pear fig plum fig pear apple',
  },
  {
    rule: 'colours do not count, and bytes do',
    run: String.raw`choose '\033[31mcaf\351' --ansi --remember; printf 'café\n\033[1mcaf\351\n' | inkling --ansi --remember -f '' | tr '\351' X`,
    prints: 'cafX café',
  },
  {
    rule: 'a line that holds NUL does not shift the others',
    run: String.raw`choose b --remember; printf 'a\0a\nb\nc\n' | inkling --remember -f '' | tr '\0' 0`,
    prints: 'b a0a c',
  },
  {
    rule: "a table's row is known whatever the widths of its columns",
    run: String.raw`choose 'n,v\nb,2\n' --table --remember; printf 'n,v\nlong,1\nb,2\n' | inkling --table --remember -f ''`,
    prints: 'b,2 long,1',
  },
  {
    rule: 'an item deep in a long list is found',
    run: 'choose 499999 --remember; for q in \'\' 99999; do seq 500000 | inkling --remember -f "$q" | sed -n 1,2p; done',
    prints: '499999 1 99999 199999',
  },
])('--remember: $rule', ({run, prints}) => {
  expect(runWithoutTerminal(functions + run)).toMatchObject({stdout: `${prints.replaceAll(' ', '\n')}\n`, stderr: ''});
});

test('what is accepted in the interface is on top the next time, and what is aborted is not', async () => {
  const run = runInTerminal(`${functions}for n in 1 2 3; do fruit | inkling --remember --reverse --prompt $n; done`);
  await run.waitFor(/^1\n.*4\/4/);
  await run.press('down', 'down', 'enter');
  await run.waitFor(/^2\n.*\n. pear\n. apple\n. plum\n. fig/);
  await run.press('down', 'esc');
  await run.waitFor(/^3\n.*4\/4/);
  await run.press('down', 'down', 'down', 'enter');
  expect(await run.ending()).toMatchObject({stdout: 'pear\nfig\n'});
});

test('a record that cannot be written is reported, and does not cost the choice', () => {
  expect(runWithoutTerminal('touch file; echo fig | XDG_STATE_HOME=~/file inkling --remember -1')).toEqual({
    status: 0,
    stdout: 'fig\n',
    stderr: expect.stringMatching(/^inkling: cannot remember the choice in .*: not a directory\n$/),
  });
});

test.for([
  {query: 'config', options: '', prints: 'config\n'},
  {query: 'cnofig', options: '', prints: 'config\n'},
  {query: 'confix', options: '', prints: 'confit\nconfig\n'},
  {query: 'config', options: '--no-sort', prints: 'config\n'},
  {query: 'cfx', options: '', prints: ''},
])('--typos=fallback $options lists $prints for $query, however late the true match', ({query, options, prints}) => {
  const command = `{ echo confit; seq 200000; echo config; } | inkling --typos=fallback ${options} -f ${query}`;
  expect(runWithoutTerminal(command).stdout).toBe(prints);
});
