import fc from 'fast-check';
import {expect, test} from 'vitest';
import {createFrameWriter} from '../../src/terminal/frame-writer.js';
import {Emulator} from '../support/emulator.js';
import {runs} from '../support/properties.js';

const frameOf = (rows: string[], rest = {}) => ({rows, height: 3, cursor: undefined, images: [], ...rest});

async function viewAfter(text: string) {
  const emulator = new Emulator(12, 5);
  await new Promise<void>(resolve => emulator.xterm.write(text, resolve));
  return emulator.view();
}

test('an update is synchronized, and holds only the changed rows', () => {
  const writer = createFrameWriter({isFullscreen: true, clear: true});
  writer.update(frameOf(['one', 'two', 'three']), 3);
  const update = writer.update(frameOf(['one', 'TWO', 'three']), 3);
  expect(update).toMatch(/^\x1b\[\?2026h.*TWO.*\x1b\[\?2026l$/s);
  expect(update).not.toMatch(/one|three/);
  expect(writer.update(frameOf(['one', 'TWO', 'three']), 3)).toBe('');
});

test('of a changed row, only the changed pieces are sent', () => {
  const writer = createFrameWriter({isFullscreen: true, clear: true});
  writer.update(frameOf(['one\x1b[9Gpreview']), 3);
  expect(writer.update(frameOf(['two\x1b[9Gpreview']), 3)).not.toContain('preview');
  expect(writer.update(frameOf(['❤️\x1b[9Gpreview']), 3)).toContain('preview');
});

test('under --height the screen scrolls to make room', async () => {
  const update = createFrameWriter({isFullscreen: false, clear: true}).update(
    frameOf(['a', 'b', 'c'], {cursor: {x: 1, y: 1}}),
    3,
  );
  expect(await viewAfter(`1\r\n2\r\n3\r\n4\r\n${update}`)).toMatchObject({
    screen: ['3', '4', 'a', 'b', 'c'],
    cursor: '1,3',
  });
});

test('under --no-clear the text below the finder stays', async () => {
  const update = createFrameWriter({isFullscreen: false, clear: false}).update(frameOf(['a', '', 'c']), 3);
  expect((await viewAfter(`11\r\n22\r\n33\r\n44\x1b[H${update}`)).screen).toEqual(['a', '', 'c', '44']);
});

test('an image is sent once, its cells are left alone, and it is erased when it goes', () => {
  const writer = createFrameWriter({isFullscreen: true, clear: true});
  const images = [{x: 4, y: 0, sequence: '\x1bPq#\x1b\\'}];
  expect(writer.update(frameOf(['a |   |'], {images}), 3)).toContain('\x1b[5G\x1b7\x1bPq#\x1b\\\x1b8');
  expect(writer.update(frameOf(['b |   |'], {images}), 3)).not.toMatch(/\x1bP|\x1b\[[JK]|[ |]/);
  expect(writer.update(frameOf(['b |   |']), 3)).toContain('\x1b[J');
});

test('after any frames the screen is what the last one alone would give', async () => {
  // The emulator draws the family six columns wide, and we reckon with two.
  const pieces = ['a', ' ', '日', 'e\u0301', '\x1b[41mr\x1b[0m', '\x1b[1;4mb\x1b[0m', '👨‍👩‍👧'];
  const picture = [{x: 0, y: 0, sequence: ''}];
  const framesOf = (choices: string[], images: typeof picture) => {
    const piece = fc.array(fc.constantFrom(...choices), {maxLength: 2}).map(parts => parts.join(''));
    const placed = (column: number) =>
      fc.option(
        piece.map(text => `\x1b[${column}G${text}`),
        {nil: '', freq: 3},
      );
    const row = fc.tuple(piece, placed(5), placed(9)).map(parts => parts.join(''));
    const cursor = fc.option(fc.record({x: fc.nat(11), y: fc.nat(2)}), {nil: undefined});
    const frame = fc.record({rows: fc.array(row, {maxLength: 4}), height: fc.integer({min: 3, max: 4}), cursor});
    return fc.array(
      frame.map(drawn => ({...drawn, images})),
      {minLength: 2, maxLength: 4},
    );
  };
  const anyFrames = fc.oneof(framesOf(pieces, []), framesOf(pieces.slice(0, -1), picture));
  const property = fc.asyncProperty(anyFrames, fc.boolean(), fc.boolean(), async (frames, isFullscreen, clear) => {
    const show = (some: typeof frames) => {
      const writer = createFrameWriter({isFullscreen, clear});
      return viewAfter(some.map(frame => writer.update(frame, frame.height)).join(''));
    };
    expect(await show(frames)).toEqual(await show(frames.slice(-1)));
  });
  await fc.assert(property, runs(100));
});
