import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {build} from 'esbuild';
import fc from 'fast-check';
import {Text} from 'ink';
import {useSyncExternalStore} from 'react';
import {beforeAll, describe, expect, test, vi} from 'vitest';
import {commonOptions} from '../../scripts/build-command.js';
import {changingInk, leanInk} from '../../scripts/build-ink.js';
import {mountInk} from '../../src/terminal/ink.js';
import {Emulator} from '../support/emulator.js';
import {runs} from '../support/properties.js';
import {createScratch, projectPath} from '../support/scratch.js';
import * as stock from './ink-scene.js';

// Stock Ink takes its colours from the environment, as it loads.
vi.hoisted(() => (process.env.FORCE_COLOR = '1'));

const WIDTH = 30;
const SIZE = {width: WIDTH, height: 5};

describe('the bundle', () => {
  let lean: typeof stock;
  beforeAll(async () => {
    const entryPoints = [projectPath('test/terminal/ink-scene.tsx')];
    const {outputFiles} = await build({...commonOptions, entryPoints, format: 'cjs', plugins: [leanInk]});
    const scratch = createScratch();
    writeFileSync(join(scratch.cwd, 'lean.cjs'), outputFiles[0].text);
    lean = createRequire(import.meta.url)(join(scratch.cwd, 'lean.cjs'));
    scratch.remove();
  });

  async function viewOf(ink: typeof stock, scene: stock.Scene, earlier: stock.Scene[] = []) {
    const rows = ink.rowsOf(scene, WIDTH, earlier);
    const emulator = new Emulator(WIDTH * 4, rows.length + 1);
    await new Promise<void>(resolve => emulator.xterm.write(rows.join('\r\n'), resolve));
    const {screen, styles} = emulator.view();
    return {screen, styles};
  }

  const words = [
    'a',
    'word ',
    '  ',
    '\n',
    'é─',
    '\x1b[31mred\x1b[39m',
    '\x1b[1m\x1b[48;5;9mon\x1b[0m',
    '\x1b[2J',
    '\x1b_Gi\x1b\\',
  ];
  // When stock Ink clips a line, it drops a full reset at the line's start. So there it is no guide to those.
  const clippedWords = words.map(word => word.replace('\x1b[0m', '\x1b[49m\x1b[22m'));
  const textOf = (choices: string[]) =>
    fc.record(
      {
        children: fc.array(fc.constantFrom(...choices), {maxLength: 5}).map(parts => parts.join('')),
        color: fc.constantFrom('green', 'cyanBright'),
        underline: fc.boolean(),
        wrap: fc.constantFrom('wrap', 'truncate'),
      },
      {requiredKeys: ['children']},
    );
  const sceneOf = (choices: string[], box: fc.Arbitrary<object>) => {
    const text = fc.record({text: textOf(choices)});
    const boxAround = (child: fc.Arbitrary<object>) => fc.record({box, children: fc.array(child, {maxLength: 3})});
    return fc
      .array(boxAround(fc.oneof(text, boxAround(text))), {minLength: 1, maxLength: 3})
      .map(children => ({box: {flexDirection: 'column', minHeight: 8}, children}));
  };
  const looks = {
    borderStyle: fc.constant('round'),
    borderColor: fc.constant('blue'),
    backgroundColor: fc.constant('red'),
  };
  const stacked = fc
    .record({...looks, paddingLeft: fc.nat(2)}, {requiredKeys: []})
    .map(box => ({...box, flexDirection: 'column'}));
  const overlapping = fc.record(
    {
      ...looks,
      width: fc.integer({min: 6, max: 14}),
      height: fc.integer({min: 3, max: 5}),
      flexShrink: fc.constant(0),
      // In a row, text can be squeezed to no width, where Ink's wrapping tears escape sequences apart.
      flexDirection: fc.constant('column'),
      position: fc.constant('absolute'),
      marginLeft: fc.nat(8),
      marginTop: fc.nat(3),
      overflow: fc.constant('hidden'),
    },
    {requiredKeys: ['width', 'height', 'flexShrink', 'flexDirection']},
  );

  test.for([
    ['boxes that overlap and clip', sceneOf(clippedWords, overlapping)],
    ['wide characters', sceneOf([...words, '日本', '😀'], stacked)],
  ] as const)('draws %s as stock Ink does', async ([, scenes]) => {
    const property = fc.asyncProperty(scenes, async scene => {
      expect(await viewOf(lean, scene)).toEqual(await viewOf(stock, scene));
    });
    await fc.assert(property, runs(40));
  });

  /** The same boxes, with the texts replaced in turn. */
  function retold(scene: stock.Scene, texts: object[]): stock.Scene {
    if ('text' in scene) return {text: texts.pop() ?? scene.text};
    return {...scene, children: scene.children.map(child => retold(child, texts))};
  }

  test.for([
    ['boxes of fixed size', clippedWords, overlapping],
    ['boxes that their texts size', words, stacked],
  ] as const)('follows changes in %s as stock Ink does', async ([, choices, box]) => {
    const scenes = sceneOf(choices, box);
    const texts = fc.array(textOf(choices), {maxLength: 6});
    const property = fc.asyncProperty(scenes, scenes, texts, async (other, scene, replacements) => {
      const changed = retold(scene, [...replacements]);
      expect(await viewOf(lean, changed, [other, scene])).toEqual(await viewOf(stock, changed, [other, scene]));
    });
    await fc.assert(property, runs(40));
  });

  const placed = (marginLeft: number, children: string) => ({
    box: {position: 'absolute', marginLeft},
    children: [{text: {children}}],
  });
  const rowOf = (...children: object[]) => ({box: {height: 1}, children});

  test('blanks a wide character that is half covered', async () => {
    expect((await viewOf(lean, rowOf(placed(0, '日本語字'), placed(3, 'xy')))).screen).toEqual(['日 xy 字']);
  });

  test("a full reset ends a text's own style, also where it wraps in a box that clips", async () => {
    const text = {text: {children: '\x1b[1mfull\x1b[0ma', underline: true}};
    const {screen, styles} = await viewOf(lean, {box: {width: 4, overflow: 'hidden'}, children: [text]});
    expect([screen, styles]).toEqual([['full', 'a'], {0: '0-3 bold underline'}]);
  });

  test('keeps a border in its column where the terminal disagrees about a width', async () => {
    const {styles} = await viewOf(lean, rowOf(placed(0, '❤️❤️'), placed(8, '\x1b[31m|')));
    expect(styles).toEqual({0: '8 fg=1'});
  });

  test('passes on curly underlines and links, which stock Ink garbles', () => {
    const text = '\x1b]8;;file:///a\x1b\\\x1b[4:3m\x1b[58;5;1mx\x1b[0m\x1b]8;;\x1b\\';
    expect(lean.rowsOf(rowOf(placed(0, text), placed(2, '|')), WIDTH)).toEqual([`${text}\x1b[3G|`]);
  });
});

describe('a change to Ink that no longer applies fails the build:', () => {
  const bundleWith = changes =>
    build({
      ...commonOptions,
      entryPoints: [projectPath('test/terminal/ink-scene.tsx')],
      format: 'esm',
      external: ['react-devtools-core'],
      logLevel: 'silent',
      plugins: [changingInk(changes)],
    });

  test.for([
    {what: 'a renamed module', replacements: {'./gone.js': ''}, says: 'Ink no longer uses ./gone.js'},
    {what: 'a renamed file', edits: {'ink/build/gone.js': [['a', 'b']]}, says: 'Ink no longer uses ink/build/gone.js'},
    {
      what: 'a lost passage',
      edits: {'ink/build/dom.js': [['gone', '']]},
      says: 'ink/build/dom.js no longer holds gone',
    },
  ])('$what', async ({says, ...changes}) => {
    await expect(bundleWith(changes)).rejects.toThrow(says);
  });
});

describe('mountInk', () => {
  test('a change of the store is one frame, and unmounting is none', async () => {
    const store = {text: 'old', notify: () => {}};
    const subscribe = (notify: () => void) => {
      store.notify = notify;
      return () => {};
    };
    const Shown = () => <Text>{useSyncExternalStore(subscribe, () => store.text)}</Text>;
    const frames: (readonly string[])[] = [];
    const ink = mountInk(<Shown />, SIZE, rows => frames.push(rows), vi.fn());
    store.text = 'new';
    store.notify();
    await Promise.resolve();
    ink.unmount();
    expect(frames).toEqual([['old'], ['new']]);
  });

  test('an error in a component is reported', async () => {
    const Broken = () => {
      throw new Error('broken');
    };
    expect(await new Promise(resolve => mountInk(<Broken />, SIZE, vi.fn(), resolve))).toEqual(new Error('broken'));
  });
});
