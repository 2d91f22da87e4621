import {execFileSync} from 'node:child_process';
import {symlinkSync, truncateSync, utimesSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, onTestFinished, test} from 'vitest';
import {createFilePreviewer} from '../../src/file-preview/index.js';
import {palette} from '../../src/file-preview/palette.js';
import {parseAnsi, stripAnsi} from '../../src/text/ansi.js';
import {Attribute} from '../../src/text/style.js';
import {allLines} from '../support/lines.js';
import {requirePrograms} from '../support/programs.js';
import {createScratch} from '../support/scratch.js';

const previewFile = createFilePreviewer();
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const png = latin1('\x89PNG\r\n\x1a\n\0\0');

function folderWith(files = {}) {
  const {cwd, remove} = createScratch({files});
  onTestFinished(remove);
  const preview = (name, more = {}) =>
    previewFile({
      name: Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(name)]),
      size: {width: 30, height: 10},
      tabstop: 4,
      env: {PATH: cwd},
      signal: new AbortController().signal,
      ...more,
    });
  return {cwd, preview, textOf: async name => allLines((await preview(name)).lines).map(stripAnsi)};
}

const styleOf = (line: string, text: string) => parseAnsi(line).spans.find(span => span.text.includes(text))?.style;

describe('a text file', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  test.each([
    {saved: 'in UTF-8', bytes: 'café\n€ 5\n'},
    {saved: 'without a final line break', bytes: 'café\n€ 5'},
    {saved: 'with a byte order mark and CR LF', bytes: '\ufeffcafé\r\n€ 5\r\n'},
    {saved: 'with CR', bytes: 'café\r€ 5\r'},
    {saved: 'in Windows-1252', bytes: latin1('caf\xe9\n\x80 5\n')},
    {saved: 'in two encodings', bytes: Buffer.concat([latin1('caf\xe9\n'), Buffer.from('€ 5\n')])},
    {saved: 'in UTF-16', bytes: utf16('\ufeffcafé\r\n€ 5\r\n')},
    {saved: 'in big-endian UTF-16', bytes: utf16('\ufeffcafé\n€ 5\n').swap16()},
    {saved: 'in UTF-16 without a mark', bytes: utf16('café\n€ 5\n')},
  ])('saved $saved reads the same', async ({bytes}) => {
    expect(await folderWith({a: bytes}).textOf('a')).toEqual(['  1 café', '  2 € 5']);
  });

  test('shows its control characters as symbols, and its tabs from the start of its own line', async () => {
    expect(await folderWith({a: 'a\tb\x1b[2J\x07'}).textOf('a')).toEqual(['  1 a   b␛[2J␇']);
  });

  test.each([
    {name: 'a.ts', source: 'const a = "<b> & c";', text: '"<b> & c"', hue: 'green'},
    {name: 'a.C', source: '/* one\ntwo */', text: 'two', hue: 'grey'},
    {name: 'Dockerfile', source: 'FROM node', text: 'FROM', hue: 'purple'},
    {name: 'tool', source: '#!/usr/bin/env python3\nreturn 42', text: '42', hue: 'orange'},
  ])('named $name has $text in $hue', async ({name, source, text, hue}) => {
    const {lines} = await folderWith({[name]: source}).preview(name);
    expect(styleOf(allLines(lines).at(-1), text)?.fg).toBe(palette[hue]);
  });

  test('keeps every line whole when it is coloured by section', async () => {
    const source = Array.from({length: 500}, (_, index) => (index % 70 === 69 ? '' : `let a${index} = '<';`));
    const shown = await folderWith({'a.js': source.join('\n')}).textOf('a.js');
    expect(shown.map(line => line.slice(4))).toEqual(source);
  });

  test.each([
    {name: 'a:2', focus: 1},
    {name: 'a:2:7:some text', focus: 1},
    {name: 'a:99', focus: 2},
    {name: 'a:3', focus: undefined},
    {name: 'a:3:1', focus: 0},
  ])('beside a file named a:3, $name has its focus at $focus', async ({name, focus}) => {
    expect((await folderWith({a: '1\n2\n3\n', 'a:3': 'other\n'}).preview(name)).focus).toBe(focus);
  });

  test('stays plain where its grammar would backtrack for seconds', async () => {
    const {lines} = await folderWith({'a.cs': `return 1;\n${`${'a '.repeat(249)}\n`.repeat(110)}`}).preview('a.cs');
    expect(styleOf(lines.at(0), 'return')?.fg).toBe(-1);
  });

  test('marks the line that was asked for', async () => {
    const {lines} = await folderWith({a: 'one\ntwo\n'}).preview('a:2');
    const attributes = allLines(lines).map((line, index) => styleOf(line, String(index + 1))?.attributes);
    expect(attributes).toEqual([0, Attribute.bold | Attribute.reverse]);
  });

  test('that is large is read around that line only, which keeps its number', async () => {
    const numbered = Array.from({length: 80_000}, (_, index) => `line ${index + 1} `.padEnd(99, '.'));
    const {lines, focus} = await folderWith({a: numbered.join('\n')}).preview('a:40000');
    const [first, top, marked, bottom, last] = [0, 1, focus, lines.length - 2, lines.length - 1].map(index =>
      stripAnsi(lines.at(index)),
    );
    expect(marked).toMatch(/^40000 line 40000 /);
    for (const line of [top, bottom]) expect(line).toMatch(/^(?=.{105}$)(\d+) line \1 /);
    expect([first, last]).toEqual([
      `${parseInt(top) - 1} earlier lines are not shown`,
      'The rest of the file is not shown',
    ]);
  });

  test('is given up when the preview is no longer wanted', async () => {
    await expect(folderWith({a: 'text'}).preview('a', {signal: AbortSignal.abort()})).rejects.toThrow('aborted');
  });
});

test.each([
  {bytes: '', note: 'Empty file'},
  {bytes: latin1('\x7fELF\0\0'), note: 'ELF executable or library, 6 bytes'},
  {bytes: '%PDF-1.7\n', note: 'PDF document, 9 bytes'},
  {bytes: Buffer.alloc(1536), note: 'Binary data, 1.5 KiB'},
  {bytes: png, note: 'PNG image, 10 bytes'},
  {bytes: 'fLaC is a format', note: '  1 fLaC is a format'},
])('a file is described as $note', async ({bytes, note}) => {
  expect(await folderWith({a: bytes}).textOf('a')).toEqual([note]);
});

describe('a match', () => {
  const marksIn = line => parseAnsi(line).spans.filter(({style}) => style.attributes & Attribute.reverse);

  async function markedLine(text, {before = 'above\n', name = 'a.js'} = {}) {
    const matches = [...text.matchAll(/needle/g)].map(({index}) => ({start: index, end: index + 6}));
    const {preview} = folderWith({[name]: `${before}${text}\n`});
    const {lines, focus} = await preview(name, {place: {line: 2, text, matches}});
    return {text: stripAnsi(lines.at(focus)), marks: marksIn(lines.at(focus)).map(span => span.text.trim())};
  }

  test('is marked among tabs and colours, whatever its file is named', async () => {
    const expected = {text: '  2     f("needle", needle);', marks: ['2', 'needle', 'needle']};
    expect(await markedLine('\tf("needle", needle);')).toEqual(expected);
    expect(await markedLine('\tf("needle", needle);', {name: 'a:1'})).toEqual(expected);
  });

  test.each([
    {text: `${'x = 1; '.repeat(20)}needle`, shows: '  2 … x = 1; needle'},
    {text: `${'日本'.repeat(900)}needle`, shows: '  2 …日本日本needle'},
  ])('far into its line is scrolled to, as in $shows', async ({text, shows}) => {
    expect(await markedLine(text)).toEqual({text: shows, marks: ['2', 'needle']});
  });

  test('is shown on a line too long to be read', async () => {
    const {preview} = folderWith({a: `above\n${'x'.repeat(3e6)}needle\n`});
    const {lines, focus} = await preview('a', {place: {line: 2, text: '…xneedle', matches: [{start: 2, end: 8}]}});
    expect(stripAnsi(lines.at(focus))).toBe('  2 …xneedle');
  });
});

test.each([
  {name: 'd/a.txt:1', width: 60, title: ' a.txt · 2.0 KiB · 2024-03-09 14:05 '},
  {name: 'd/', width: 60, title: ' d/ · 2024-03-09 14:05 '},
  {name: 'd/./', width: 60, title: ' d/ · 2024-03-09 14:05 '},
  {name: 'd/a-rather-long-name.txt', width: 46, title: ' a-rather-long-name.txt · 1 byte · 2024-03-09 '},
  {name: 'd/a-rather-long-name.txt', width: 45, title: ' a-rather-long-name.txt · 1 byte '},
  {name: 'd/a-rather-long-name.txt', width: 16, title: ' …long-name.txt '},
])('the title of $name is $title', async ({name, width, title}) => {
  const {cwd, preview} = folderWith({'d/a.txt': 'x'.repeat(2048), 'd/a-rather-long-name.txt': 'x'});
  const date = new Date(2024, 2, 9, 14, 5);
  utimesSync(join(cwd, name.replace(':1', '')), date, date);
  expect(stripAnsi((await preview(name, {size: {width, height: 10}})).title)).toBe(title);
});

describe('an archive', () => {
  const long = `${'long-'.repeat(25)}é`;
  const listing = ['            d/', ' 100.0 KiB  d/big', `    1 byte  d/${long}`];

  async function listingAfter(command) {
    const {cwd, preview} = folderWith({'d/big': 'x'.repeat(102_400), [`d/${long}`]: 'x'});
    execFileSync('sh', ['-c', command.replace('MEMBERS', `d/ d/big d/${long}`)], {cwd});
    return allLines((await preview('a', {env: process.env})).lines).map(stripAnsi);
  }

  test.for([
    {needs: 'tar', command: 'tar cf a --no-recursion MEMBERS'},
    {needs: 'tar', command: 'tar cf a --format=pax --no-recursion MEMBERS'},
    {needs: 'gzip', command: 'tar cf - --no-recursion MEMBERS | gzip >a'},
    {needs: 'xz', command: 'tar cf - --no-recursion MEMBERS | xz >a'},
    {needs: 'git', command: 'git init -q; git add d; git archive --format=zip $(git write-tree) >a'},
  ])('made by $command is listed', async ({needs, command}, context) => {
    requirePrograms(context, 'tar', needs);
    expect(await listingAfter(command)).toEqual(listing);
  });

  test.for([
    {command: 'tar cf - --no-recursion MEMBERS | head -c 5000 >a', last: /^The rest is missing or damaged$/},
    {command: 'gzip <d/big >a', last: /^Gzip data, \d+ bytes$/},
    {command: `printf 'PK\\3\\4\\0' >a`, last: /^Zip archive, 5 bytes$/},
  ])('made by $command ends in $last', async ({command, last}, context) => {
    requirePrograms(context, 'tar', 'gzip');
    expect((await listingAfter(command)).at(-1)).toMatch(last);
  });
});

test('a gigabyte without a line break is not read to its end', async () => {
  const {cwd, textOf} = folderWith({a: 'x'.repeat(5000)});
  truncateSync(join(cwd, 'a'), 2 ** 30);
  expect(await textOf('a')).toEqual([expect.stringMatching(/^ {2}1 x{5000}␀/), 'The rest of the file is not shown']);
});

test('a folder lists its folders first', async () => {
  const {cwd, textOf} = folderWith({'d/B': '', 'd/a': '', 'd/z/': '', 'd/\x1b[1m': ''});
  symlinkSync('nowhere', join(cwd, 'd/link'));
  expect([await textOf('d'), await textOf('d/z')]).toEqual([['z/', '␛[1m', 'a', 'B', 'link@'], ['Empty folder']]);
});

test.skipIf(process.platform === 'darwin')('a name that is not UTF-8 is listed and opened', async () => {
  const {cwd, textOf} = folderWith();
  writeFileSync(latin1(`${cwd}/caf\xe9`), 'inside');
  expect([await textOf('.'), await textOf(latin1('caf\xe9:1'))]).toEqual([['café'], ['  1 inside']]);
});

test('a named pipe is described and not opened', async context => {
  requirePrograms(context, 'mkfifo');
  const {cwd, textOf} = folderWith();
  execFileSync('mkfifo', [join(cwd, 'a')]);
  expect(await textOf('a')).toEqual(['Named pipe (FIFO)']);
});

test('a missing file is named, with the reason', async () => {
  const {cwd, textOf} = folderWith();
  expect(await textOf('gone:3')).toEqual([`Cannot show ${cwd}/gone:3: no such file or directory`]);
});

test.each([
  {term: 'xterm', programs: ['chafa', 'kitten'], call: /^chafa .*--size=30x9 -\n$/},
  {term: 'xterm-kitty', programs: ['chafa', 'kitten'], call: /^kitten icat .*--place=30x10@0x0\n$/},
  {term: 'xterm-kitty', programs: ['chafa'], call: /^chafa .*--format=symbols -\n$/},
])('in $term with $programs an image is drawn by $call', async ({term, programs, call}) => {
  const mocks = programs.map(name => [name, `#!/bin/sh\necho ${name} "$@"`]);
  const {cwd, preview} = folderWith({a: png, ...Object.fromEntries(mocks)});
  expect(String((await preview('a', {env: {PATH: cwd, TERM: term}})).drawing)).toMatch(call);
});

test.each(Object.entries(palette))('%s has a contrast of at least 3.5 to both black and white', (_hue, index) => {
  const cube = (place: number) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6];
  const channels = index >= 232 ? Array(3).fill(8 + 10 * (index - 232)) : [36, 6, 1].map(cube);
  const [red, green, blue] = channels.map(value => ((value / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  expect(Math.min(luminance / 0.05, 1.05 / luminance)).toBeGreaterThanOrEqual(3.5);
});

test("a folder's entries have the order and the colours of the list", async () => {
  const {preview} = folderWith({'d/10.c': '', 'd/2.txt': '', 'd/z/': ''});
  const lines = allLines((await preview('d', {env: {LS_COLORS: 'di=31:*.c=33'}})).lines);
  expect(lines.map(stripAnsi)).toEqual(['z/', '2.txt', '10.c']);
  expect(lines.map(line => styleOf(line, stripAnsi(line))?.fg)).toEqual([1, -1, 3]);
});
