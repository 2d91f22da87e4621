// Windows' own Node.js, under Wine. Wine's console takes escape sequences for text, and so garbles a frame: these
// tests go by what the finder prints and what its commands write, not by the screen.
import {existsSync, readFileSync} from 'node:fs';
import {beforeEach, expect, test} from 'vitest';
import {requirePrograms} from '../support/programs.js';
import {runInTerminal} from '../support/run.js';
import {projectPath} from '../support/scratch.js';

const NODE_FOLDER = projectPath('build/windows');
const onDriveZ = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

beforeEach(context => requirePrograms(context, 'wine', `${NODE_FOLDER}/node.exe`));

const helpers = {
  /** Adds its arguments to the file `args`, as a line of JSON. */
  'note.js': `require('fs').appendFileSync(__dirname + '/args', JSON.stringify(process.argv.slice(2)) + '\\n')`,
  'lines.js': `for (const line of process.argv.slice(2)) require('fs').writeSync(1, line + '\\r\\n')`,
};
const project = {'w/a b.txt': 'hello\n', 'w/sub/déep.md': 'x\nthe needle\n', 'w/.gitignore': '*.log\n', 'w/x.log': ''};

/** Runs lines of a batch file in the folder `w`. In them `inkling` is the program, whose output goes to `..\out`. */
function startBatch(lines: string, files = {}) {
  const program = `node "${onDriveZ(projectPath('dist/cli.js'))}"`;
  const batch = `@echo off\n${lines.replace(/\binkling\b(?![.\\])/g, () => program)}\nexit /b %errorlevel%\n`;
  // Wine's server outlives a program by some seconds, and the next test uses it.
  const run = runInTerminal(
    `setsid wineserver -p5 </dev/null &>/dev/null; tty >tty; cd w; wine cmd /c '..\\run.bat' &>/dev/tty`,
    {
      size: [200, 50],
      patience: 40_000,
      files: {...helpers, ...project, ...files, 'run.bat': batch.replaceAll('\n', '\r\n')},
      env: {
        WINEPREFIX: projectPath('build/wine'),
        WINEDEBUG: '-all',
        WINEPATH: onDriveZ(NODE_FOLDER),
        SHELL: '',
        TMPDIR: '',
      },
    },
  );
  const read = (name: string) =>
    existsSync(`${run.scratch.cwd}/${name}`) ? readFileSync(`${run.scratch.cwd}/${name}`, 'utf8') : '';
  const noted = () =>
    read('args')
      .split('\n')
      .slice(0, -1)
      .map(line => JSON.parse(line));
  return {
    run,
    read,
    noted,
    /** Once Wine has begun to read the terminal for the finder. */
    async type(keys: string) {
      await run.waitFor(/\S/);
      await run.beside('until stty -F "$(cat tty)" | grep -q -e -icanon; do sleep 0.01; done');
      run.type(keys);
    },
    async outcome() {
      const {status} = await run.ending();
      return {status, out: read('out')};
    },
  };
}

const printed = (out: string) => ({status: 0, out});

test('--filter reads a pipe and a file', async () => {
  const batch = startBatch('node ..\\lines.js one two | inkling -f tw >..\\out\ninkling -f hel <"a b.txt" >>..\\out');
  expect(await batch.outcome()).toEqual(printed('two\nhello\n'));
});

test('the walker lists paths as Windows writes them, and obeys ignore files', async () => {
  const batch = startBatch(
    'inkling --walker file,ignore -f "" >..\\out\ninkling --walker-root .\\sub\\ -f "" >>..\\out',
  );
  expect(await batch.outcome()).toEqual(printed('.gitignore\na b.txt\nsub\\déep.md\nsub\\déep.md\n'));
});

test('browsing runs a preview for the item, and enter becomes a command with its status', async () => {
  const batch = startBatch('inkling --preview "node ..\\note.js {}" --bind "enter:become(type {} & exit 7)" >..\\out');
  await batch.type('eep');
  await batch.run.until('the preview', () => batch.noted().some(([item]) => item === 'sub\\déep.md'));
  batch.run.type('\r');
  expect(await batch.outcome()).toEqual({status: 7, out: 'x\nthe needle\n'});
});

test('a list is reloaded from the query', async () => {
  const batch = startBatch(
    'inkling --disabled --bind "change:reload:node ..\\lines.js {q}" --bind "one:accept" >..\\out',
  );
  await batch.type('&');
  expect(await batch.outcome()).toEqual(printed('&\n'));
});

test('a piped menu takes keys, runs a command in between, and prints the choices', async () => {
  const batch = startBatch(
    'node ..\\lines.js a b c | inkling -m --sync --reverse --bind "ctrl-o:execute:node ..\\note.js {+}" >..\\out',
  );
  await batch.type('\t\x1b[B\t\x0f');
  await batch.run.until('the command', () => batch.noted().length > 0);
  await batch.run.until('the finder to be back', () => batch.run.modesOn().includes('alternate screen'));
  batch.run.type('\r');
  expect(await batch.outcome()).toEqual(printed('a\nc\n'));
  expect(batch.noted()).toEqual([['a', 'c']]);
});

test('ctrl-g aborts, and ends a preview that still runs', async () => {
  const batch = startBatch('inkling --preview "node ..\\note.js & pause" >..\\out');
  await batch.run.until('the preview', () => batch.noted().length > 0);
  batch.run.type('\x07');
  expect(await batch.outcome()).toEqual({status: 130, out: ''});
});

test.for(['node ..\\note.js {*}', 'node ..\\note.js {*} | node ..\\lines.js', '..\\note.bat {*}'])(
  'any item reaches "%s" as one argument',
  async command => {
    const items = ['a & echo x>ran', '"&echo x>ran&"', 'a\\"b', 'c:\\a b\\', '^(|)<', '!PATH!', '日本', ''];
    if (!command.includes('.bat')) items.push('5% a%20b');
    const batch = startBatch('set FZF_DEFAULT_OPTS_FILE=..\\options\ninkling --sync <..\\items', {
      items: `${items.join('\n')}\n`,
      options: `--bind 'load:execute-silent(${command})+accept'`,
      'note.bat': '@node ..\\note.js %*\r\n',
    });
    await batch.outcome();
    expect(batch.noted()).toEqual([items]);
    expect(batch.read('w/ran')).toBe('');
  },
);

test('an item that cmd would expand is refused, and the finder goes on', async () => {
  const batch = startBatch(
    'inkling --sync --bind "load:execute-silent(node ..\\note.js {})+accept" <..\\items >..\\out',
    {items: '%PATH%\n'},
  );
  expect(await batch.outcome()).toEqual(printed('%PATH%\n'));
  expect(batch.noted()).toEqual([]);
});

test.for([
  {command: 'files', keys: 'eep\r', prints: 'sub/déep.md\n'},
  {command: 'grep', keys: 'needle\r', prints: 'sub/déep.md:2:5:the needle\n'},
  {command: 'menu lint types', keys: 'ty \r', prints: 'types\n'},
])('$command takes keys and prints the choice', async ({command, keys, prints}) => {
  const batch = startBatch(`inkling ${command} >..\\out`);
  await batch.type(keys);
  expect(await batch.outcome()).toEqual(printed(prints));
});

test('grep opens the editor at the line', async () => {
  const batch = startBatch('set EDITOR=node ..\\note.js\ninkling grep needle');
  await batch.type('\r');
  expect((await batch.outcome()).status).toBe(0);
  expect(batch.noted()).toEqual([['+2', 'sub/déep.md']]);
});

test('the library matches, and asks', async () => {
  const script = `import {writeFileSync} from 'node:fs';
    import {find, match} from 'file:///Z:${projectPath('dist/library/index.js')}';
    const {selected} = await find(['lion', 'tiger']);
    writeFileSync('../out', [...selected, match(['apple', 'berry'], 'br')[0].item].join());`;
  const batch = startBatch('node ..\\ask.mjs', {'ask.mjs': script});
  await batch.type('tig\r');
  expect(await batch.outcome()).toEqual(printed('tiger,berry'));
});

test('a launcher needs no Node.js on the PATH, and keeps NODE_OPTIONS for the commands', async () => {
  const batch = startBatch(`inkling link ..\\l >nul
    set PATH=C:\\windows\\system32
    set NODE_OPTIONS=--require nosuch
    set FZF_DEFAULT_COMMAND=set
    call ..\\l\\fzf.cmd -e -f "NODE_OPTIONS=" >..\\out`);
  expect(await batch.outcome()).toEqual(printed('NODE_OPTIONS=--require nosuch\n'));
});

test.for(['complete --shell bash --line ls', 'tmux'])(
  '%s says in one line that it needs a POSIX shell',
  async command => {
    const outcome = await startBatch(`inkling ${command} 2>..\\out`).outcome();
    expect(outcome).toEqual({status: 2, out: expect.stringMatching(/^inkling: \w+ needs a POSIX shell.*\n$/)});
  },
);
