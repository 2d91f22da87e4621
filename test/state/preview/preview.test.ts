import {describe, expect, test} from 'vitest';
import {layoutOf} from '../../../src/state/layout.js';
import {imagesOf} from '../../../src/state/view/preview.js';
import {numbers} from '../driver.js';
import {PreviewDriver} from './driver.js';

describe('the runner', () => {
  test.each([
    {args: '--preview usual', chains: ['up'], asked: ['usual']},
    {args: '--preview usual', chains: ['up+down'], asked: []},
    {args: '--preview usual -m', chains: ['select', 'select'], asked: ['usual']},
    {args: '--preview {}', chains: ['put(1)'], asked: []},
    {args: '--preview {q}', chains: ['put(1)'], asked: ['{q}']},
    {args: '--preview {}', chains: ['put(x)'], asked: ['blank']},
    {args: '--preview usual', chains: ['put(x)'], asked: ['usual']},
    {args: '--preview usual', chains: ['change-nth(1)'], asked: ['usual']},
    {args: '--preview usual', chains: ['refresh-preview'], asked: ['usual']},
    {args: '--preview usual', chains: ['change-preview(usual)'], asked: []},
    {args: '--preview usual', chains: ['change-preview(new)', 'up'], asked: ['new', 'new']},
    {args: '--preview usual', chains: ['change-preview()', 'up'], asked: ['stop']},
    {args: '--preview usual', chains: ['preview(once)', 'up'], asked: ['once', 'usual']},
    {args: '--preview usual', chains: ['up+preview(once)'], asked: ['once', 'usual']},
    {args: '--preview usual', chains: ['change-preview-window(up)'], asked: []},
    {args: '--preview usual', chains: ['change-preview-window(hidden)', 'up'], asked: ['stop']},
    {args: '--preview usual', chains: ['hide-preview', 'up', 'refresh-preview'], asked: ['stop']},
    {args: '--preview usual', chains: ['toggle-preview+toggle-preview'], asked: ['stop', 'usual']},
    {args: '--preview usual', chains: ['show-preview'], asked: []},
    {args: '--preview usual --preview-window 0', chains: ['up'], asked: ['usual']},
    {args: '--preview usual --preview-window hidden', chains: ['preview(once)'], asked: ['once']},
    {args: '--preview usual --preview-window "<30(hidden)"', chains: ['up', 'show-preview'], asked: ['usual']},
    {args: '--preview-file={1}', chains: ['up', 'change-preview(new)', 'up'], asked: ['{1}', 'new', 'new']},
    {args: '', chains: ['toggle-preview', 'refresh-preview'], asked: []},
    {args: '', chains: ['preview(once)', 'up', 'toggle-preview', 'toggle-preview'], asked: ['once', 'stop']},
  ])('under $args is asked by $chains for $asked', ({args, chains, asked}) => {
    expect(new PreviewDriver(args).requestsOf(...chains)).toEqual(asked);
  });

  test('is asked again after a reload, though the item keeps its number', () => {
    const finder = new PreviewDriver('--preview usual');
    expect(finder.requestsOf('reload(again)')).toEqual([]);
    expect(finder.load(['new']).all('preview-run')).toHaveLength(1);
  });

  test.each([
    {window: '+{2}-1', offset: 10},
    {window: '+{1}+5', offset: 4},
    {window: '+{n}+3', offset: 2},
    {window: '~2,+{2}/2', offset: 8},
  ])('is told that $window starts a:12:-7 at $offset', ({window, offset}) => {
    const finder = new PreviewDriver(`-d : --preview usual --preview-window ${window}`, ['a:12:-7']);
    expect(finder.last('preview-run').offset).toBe(offset);
  });

  test('is told the size of the text area', () => {
    const {command, size} = new PreviewDriver('--preview usual').last('preview-run');
    expect([command.environment, size]).toMatchObject([
      {LINES: '8', COLUMNS: '16'},
      {height: 8, width: 16},
    ]);
  });
});

describe('in 8 rows', () => {
  const showing = (count: number, window = 'right') =>
    new PreviewDriver(`--preview usual --preview-window ${window}`).output(numbers(count));

  test.each([
    {count: 7, window: 'right', chain: 'preview-down', offset: 0},
    {count: 8, window: 'right', chain: 'preview-page-down', offset: 7},
    {count: 30, window: 'right', chain: 'preview-page-down+preview-half-page-up', offset: 4},
    {count: 30, window: 'right', chain: 'preview-bottom', offset: 22},
    {count: 30, window: '~2,+9', chain: 'preview-top', offset: 2},
    {count: 30, window: 'cycle', chain: 'preview-up', offset: 29},
    {count: 30, window: '+5', chain: 'preview-down+change-preview-window(left)', offset: 5},
    {count: 30, window: '+5', chain: 'preview-down+change-preview-window(+9)', offset: 8},
  ])('$chain takes $count lines under $window to $offset', ({count, window, chain, offset}) => {
    expect(showing(count, window).run(chain).state.preview.offset).toBe(offset);
  });

  test('follow pauses above the end, and resumes at it', () => {
    const finder = showing(20, 'follow');
    const offsetAt = (count: number) => finder.output(numbers(count), {offset: undefined}).state.preview.offset;
    expect(offsetAt(30)).toBe(22);
    finder.run('preview-up');
    expect(offsetAt(40)).toBe(21);
    finder.run('preview-bottom');
    expect(offsetAt(50)).toBe(42);
  });

  test('output that arrives after hiding is not kept for later', () => {
    const finder = showing(3).run('hide-preview').output(['late']).run('show-preview');
    expect(finder.state.preview.lines).toEqual([]);
  });

  test('toggling changes only the layout in force', () => {
    const finder = showing(3, '"<30(up)"').run('toggle-preview');
    expect(layoutOf(finder.state).preview).toBeUndefined();
    finder.send({type: 'resize', size: {width: 80, height: 10}});
    expect(layoutOf(finder.state).preview).toBeDefined();
    expect(layoutOf(finder.state).previewWindow.position).toBe('right');
  });

  test('images stay the same array until one of them changes or moves', () => {
    const sequence = '\x1b_Ga=T;AAAA\x1b\\';
    const finder = showing(0).output(['a', sequence]);
    const first = imagesOf(finder.state);
    expect(first).toEqual([{x: 22, y: 2, sequence}]);
    expect(imagesOf(finder.output(['a', sequence, ...numbers(9)]).state)).toBe(first);
    expect(imagesOf(finder.run('preview-down').state)).toEqual([{x: 22, y: 1, sequence}]);
  });
});

describe('dragging', () => {
  test.each([
    {part: 'the text upward', args: '', from: [30, 6], to: [30, 3], result: {offset: 3}},
    {part: 'the text out of the window', args: '', from: [30, 6], to: [2, 4], result: {offset: 2, position: 0}},
    {part: 'the scrollbar', args: '', from: [38, 2], to: [30, 9], result: {offset: 22}},
    {part: 'the left edge', args: '', from: [20, 4], to: [12, 4], result: {width: 24}},
    {part: 'the left edge too far', args: '', from: [20, 4], to: [39, 4], result: {width: 1}},
    {part: "the list's border", args: '--list-border', from: [19, 4], to: [15, 4], result: {width: 20}},
    {part: 'the right edge', args: '--preview-window left', from: [19, 4], to: [21, 4], result: {width: 18}},
    {part: 'the top edge', args: '--preview-window down', from: [9, 5], to: [9, 6], result: {height: 2}},
    {part: 'the far edge', args: '', from: [39, 4], to: [30, 4], result: {width: 16}},
  ])('$part gives $result', ({args, from, to, result}) => {
    const finder = new PreviewDriver(`--preview usual ${args}`).output(numbers(30));
    const {state} = finder
      .mouse('press', ...from)
      .mouse('drag', ...to)
      .mouse('release', ...to);
    expect({
      ...layoutOf(state).preview.text,
      offset: state.preview.offset,
      position: state.list.position,
    }).toMatchObject(result);
  });
});
