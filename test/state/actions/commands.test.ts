import {expect, test} from 'vitest';
import {isReload} from '../../../src/grammar/bindings.js';
import {actionTable} from '../../../src/state/actions/index.js';
import {reportOf} from '../../../src/state/report.js';
import {Driver, numbers} from '../driver.js';

test('a blocking command parks the rest of its chain', () => {
  const driver = new Driver().run('up+execute(less {})+up');
  expect(driver.last('execute').command).toMatchObject({template: 'less {}', current: 1});
  expect(driver.current).toBe('2');
  expect(driver.send({type: 'resume'}).current).toBe('3');
});

for (const {template, runs} of [
  {template: 'echo {}', runs: false},
  {template: 'echo {+}', runs: false},
  {template: 'echo', runs: true},
  {template: 'echo {} {q}', runs: true},
  {template: 'echo {*}', runs: true},
]) {
  test(`without an item, "${template}" ${runs ? 'runs' : 'is skipped'}`, () => {
    expect(new Driver('-q x').run(`execute-silent:${template}`).state.chain.parked).toBe(runs ? 'command' : undefined);
  });
}

for (const {prints, gives} of [
  {prints: '\nprint(b)+print(c)\n', gives: 'a b c d'},
  {prints: 'print(b)+nonsense', gives: 'a d'},
  {prints: '', gives: 'a d'},
]) {
  test(`a transform that prints ${JSON.stringify(prints)} gives "${gives}"`, () => {
    expect(new Driver().run('print(a)+transform(x)+print(d)').finishTransform(prints).printed).toBe(gives);
  });
}

test('the header takes all the lines of a transform, and the prompt the first', () => {
  const driver = new Driver().run('transform-header(x)+transform-prompt(x)');
  const {options} = driver.finishTransform('a\nb\n').finishTransform('c\nd\n').state;
  expect(options).toMatchObject({header: ['a', 'b'], prompt: 'c'});
});

test('a background transform applies when it ends, unless bg-cancel came between', () => {
  const driver = new Driver("--bind 'change:print(changed)'");
  const finish = output => {
    const request = driver.last('transform-in-background');
    return driver.send({type: 'transformed-in-background', request, output}).state.editor.text;
  };
  driver.run('bg-transform-query(x)');
  expect(finish('1')).toBe('1');
  driver.run('bg-transform-query(x)+bg-cancel');
  expect(finish('2')).toBe('1');
  expect(driver.printed).toBe('changed');
});

test('a bare put from the background types the key that asked for it', () => {
  const driver = new Driver("--bind 'x:bg-transform(slow)'").press('x', 'y', 'left', 'right');
  driver.send({type: 'transformed-in-background', request: driver.last('transform-in-background'), output: 'put'});
  expect(driver.state.editor.text).toBe('yx');
});

test('the actions that count as reloads are those that replace the list with the output of a command', () => {
  const names = Object.keys(actionTable).filter(name => actionTable[name].runsCommand);
  const readsCommand = name =>
    new Driver().send({type: 'actions', calls: [{name, argument: 'x'}]}).last('reload')?.from === 'command';
  expect(names.filter(name => isReload({name}))).toEqual(names.filter(readsCommand));
});

test('of several reloads in a chain the last one runs', () => {
  const reloads = new Driver().run('reload(a)+reload-sync(b)').all('reload');
  expect(reloads).toMatchObject([{command: {template: 'b'}, sync: true}]);
});

test('a reload keeps the position, and drops the selection and what was excluded', () => {
  const driver = new Driver('-m').run('exclude').run('up+select+reload(x)').load(['a', 'b', 'c']);
  expect([driver.current, driver.selected, driver.state.search.result.count]).toEqual(['b', '', 3]);
});

test('commands are told about the finder', () => {
  const driver = new Driver("-m --bind 'a:toggle+pos(2)+execute(x)+execute(y)'", {lines: numbers(5)}).press('a');
  expect(driver.send({type: 'resume'}).last('execute').command.environment).toMatchObject({
    FZF_ACTION: 'position',
    FZF_KEY: 'a',
    FZF_POS: '2',
    FZF_SELECT_COUNT: '1',
    FZF_TOTAL_COUNT: '5',
    FZF_LINES: '12',
  });
});

for (const {reload, count} of [
  {reload: 'reload', count: 0},
  {reload: 'reload-sync', count: 1},
]) {
  test(`a search while a ${reload} has no line yet finds ${count} in the old list`, () => {
    const driver = new Driver('-q 4').run(`disable-search+${reload}(x)`);
    expect(driver.state.search.result.count).toBe(1);
    expect(driver.press('backspace').state.search.result.count).toBe(count);
  });
}

test('the server gives the original line', () => {
  const {state} = new Driver('', {lines: ['a b']});
  const result = {...state.search.result, items: {...state.search.result.items, text: () => 'b'}};
  expect(reportOf({...state, search: {...state.search, result}}, {limit: 1, offset: 0}).current.text).toBe('a b');
});

test('the query that a disabled search left in force does not filter a reloaded list', () => {
  const driver = new Driver('-q 1').run('disable-search+reload(x)').load(['a', 'b']);
  expect(driver.state.search.result.count).toBe(2);
});
