import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest';
import {createController} from '../../src/runtime/controller.js';
import {currentItem} from '../../src/state/list/list.js';
import {optionsOf} from '../state/driver.js';
import {key, Rig} from './rig.js';

describe('frames', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test('keys wait in order while a command has parked the agenda, and nothing is shown from within the chain', () => {
    const rig = new Rig("--bind 'x:change-prompt(busy)+execute-silent(x)+change-prompt(done)'").press(
      'x',
      'up',
      'up',
      '1',
    );
    expect(rig.frame).toMatchObject({list: {position: 0}, options: {prompt: '> '}, editor: {text: ''}});
    rig.send({type: 'resume'});
    vi.advanceTimersToNextTimer();
    expect(rig.frame).toMatchObject({list: {position: 2}, options: {prompt: 'done'}, editor: {text: '1'}});
  });

  test('a key and its quick search share one', () => {
    const rig = new Rig();
    const draw = vi.fn();
    rig.controller.subscribe(draw);
    rig.press('1').answer();
    expect(draw).toHaveBeenCalledOnce();
  });

  test('only the first key waits for a slow search', () => {
    const rig = new Rig().press('1');
    expect(rig.frame.editor.text).toBe('');
    vi.advanceTimersToNextTimer();
    expect(rig.press('2').frame.editor.text).toBe('12');
  });

  test('commands that follow one another without a pause still let the frames between them be drawn', () => {
    const rig = new Rig("--bind 'x:up+execute-silent(x)'").press('x', 'x', 'x').send({type: 'resume'});
    expect(rig.frame.list.position).toBe(1);
  });

  test('ticks that are missed during a command are not made up', () => {
    const ticks = Array(5).fill({type: 'tick', name: 'every(1)'});
    const rig = new Rig("--bind 'x:execute-silent(x),every(1):up'").send(key('x'), ...ticks, {type: 'resume'});
    expect(rig.frame.list.position).toBe(1);
  });

  test('a result is released once it is neither shown nor waiting', async () => {
    const rig = new Rig("--bind 'x:execute-silent(x)'").press('x').load(['a']).answer().load(['b']).answer();
    const releases = () => rig.results.map(result => result.release.mock.calls.length);
    await Promise.resolve();
    expect(releases()).toEqual([0, 1, 0]);
    rig.send({type: 'resume'});
    await Promise.resolve();
    expect(releases()).toEqual([1, 1, 0]);
  });

  test('a preview is asked for after the frame, while the list that it refers to is still held', async () => {
    const rig = new Rig("--preview 'cat {}'");
    let previewsAtRelease;
    rig.results[0].release.mockImplementation(() => (previewsAtRelease = rig.effects.length));
    rig.press('up').load(['a', 'b']).answer();
    expect(rig.effects).toEqual([]);
    await Promise.resolve();
    expect(rig.effects.length).toBeGreaterThan(0);
    expect(previewsAtRelease).toBe(rig.effects.length);
  });
});

describe('with the real engine, and neither terminal nor shell', () => {
  function listOf(items, {keepsAbsentMarks = false} = {}) {
    const identity = {keyOf: item => items[item], valueAt: item => items[item].toUpperCase(), keepsAbsentMarks};
    const source = open => {
      const intake = open({identity});
      intake.write(Buffer.from(items.join('\n')));
      intake.end();
      return () => {};
    };
    return {sourceFor: () => source};
  }

  function start(args, items) {
    const controller = createController(optionsOf(args), {list: listOf(items), size: {width: 40, height: 12}});
    const ending = controller.run();
    const press = (...keys) => controller.dispatchAll(keys.map(key));
    const idle = () =>
      vi.waitFor(
        () => expect([controller.waiting(), controller.latest().search.source.reading]).toEqual([[], false]),
        10_000,
      );
    async function accept() {
      press('enter');
      const {chosen, items} = await ending;
      const values = chosen.map(items.identity.valueAt).join(' ');
      controller.close();
      return values;
    }
    return {controller, press, idle, accept};
  }

  test('it takes keys at once', async () => {
    const {press, accept} = start('', ['ab', 'cd']);
    press('d');
    expect(await accept()).toBe('CD');
  });

  test('it takes a query, although its input is hidden', async () => {
    const {controller, accept} = start('--no-input', ['ab', 'cd']);
    controller.dispatch({type: 'query', text: 'd'});
    expect(await accept()).toBe('CD');
  });

  test('a new option leaves what actions have changed', async () => {
    const {controller, press, idle} = start("--bind 'x:change-prompt(mine)' --nth 1", ['a']);
    press('x');
    controller.dispatch({type: 'options', changed: {header: ['new']}});
    await idle();
    expect(controller.latest()).toMatchObject({
      options: {prompt: 'mine', header: ['new']},
      search: {source: {generation: 1}},
    });
    controller.close();
  });

  test('an option that takes a new engine keeps the query and the marks', async () => {
    const {controller, press, idle, accept} = start('-m -q ac', ['abc', 'ac', 'xac']);
    press('shift-tab');
    await idle();
    controller.dispatch({type: 'options', changed: {exact: true}});
    await idle();
    expect(controller.latest().search.result.count).toBe(2);
    expect(await accept()).toBe('AC');
  });

  test.each([
    {next: ['z', 'c', 'b', 'a'], current: 'c', chosen: 'B A'},
    {next: ['c', 'a'], current: 'c', chosen: 'A'},
    {next: ['c', 'a'], keepsAbsentMarks: true, current: 'c', chosen: 'B A'},
  ])('the pointer and the marks follow their items into $next', async ({next, current, chosen, ...identity}) => {
    const {controller, press, idle, accept} = start("-m --bind 'x:pos(2)+toggle+first+toggle+last'", ['a', 'b', 'c']);
    press('x');
    await idle();
    controller.setList(listOf(next, identity));
    await idle();
    expect(next[currentItem(controller.latest())]).toBe(current);
    expect(await accept()).toBe(chosen);
  });

  test('an absent mark goes back to its row when that returns', async () => {
    const {controller, press, idle} = start('-m', ['a', 'b']);
    press('shift-tab');
    for (const items of [['x'], ['y'], ['b', 'a']]) {
      await idle();
      controller.setList(listOf(items, {keepsAbsentMarks: true}));
    }
    await idle();
    expect([...controller.latest().list.selection]).toEqual([1]);
    controller.close();
  });

  test('last reaches the end of more matches than are ordered at first', async () => {
    const {press, accept} = start(
      '--bind x:last',
      Array.from({length: 9000}, (_, at) => `a${at}`),
    );
    press('a', 'x');
    expect(await accept()).toBe('A8999');
  });

  describe('on a list that is too long to select at once', () => {
    const items = Array.from({length: 60_000}, (_, at) => `${at % 20_000 === 7 ? 'b' : 'a'}${at}`);
    const options = "-m --bind 'f2:select-all,f3:deselect-all,f4:toggle-all'";

    test.each([
      {keys: ['b', 'f2'], chosen: 'B7 B20007 B40007'},
      {keys: ['b', 'shift-tab', 'f4'], chosen: 'B20007 B40007'},
      {keys: ['f2', 'a', 'f3'], chosen: 'B7 B20007 B40007'},
      {keys: ['a', 'f2', 'backspace', 'f4'], chosen: 'B7 B20007 B40007'},
    ])('$keys choose $chosen', async ({keys, chosen}) => {
      const {press, idle, accept} = start(options, items);
      await idle();
      press(...keys);
      expect(await accept()).toBe(chosen);
    });

    test('typing is echoed while select-all is at work, and takes effect after it', async () => {
      const {controller, press, idle} = start(options, items);
      await idle();
      press('f2', 'b');
      expect(controller.getState()).toMatchObject({editor: {text: 'b'}, list: {selection: {size: 0}}});
      await idle();
      expect(controller.latest().list.selection.size).toBe(60_000);
      controller.close();
    });
  });

  test('a result throws when it is read after its release', async () => {
    const {controller, press, idle} = start('', ['a', 'b']);
    await idle();
    const {result} = controller.latest().search;
    press('b', 'up');
    await idle();
    expect(() => result.items.text(0)).toThrow('after its release');
    controller.close();
  });

  test('a command is refused, and its chain goes on', async () => {
    const {controller, press, idle} = start("--bind 'x:execute(x)+up'", ['a', 'b']);
    press('x');
    await idle();
    expect(controller.latest()).toMatchObject({
      list: {position: 1},
      screen: {error: 'execute is not available here'},
    });
    controller.close();
  });
});
