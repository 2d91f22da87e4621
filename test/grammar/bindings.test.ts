import fc from 'fast-check';
import {expect, test} from 'vitest';
import {mergeBindings, parseActions, parseBindings} from '../../src/grammar/bindings.js';
import {catalog} from './catalog.js';
import {checkProperty} from './properties.js';

const show = ({name, argument}) => (argument === undefined ? name : `${name}«${argument}»`);

function bound(text: string) {
  const chains = mergeBindings(parseBindings(text, catalog));
  return Object.fromEntries([...chains].map(([trigger, calls]) => [trigger, calls.map(show).join(' ')]));
}

test.for([
  {text: 'a:up,CTRL-J:Down+ACCEPT', binds: {a: 'up', 'ctrl-j': 'down accept'}},
  {text: 'start,return:up', binds: {start: 'up', enter: 'up'}},
  {text: 'a:up,a:down', binds: {a: 'down'}},
  {text: 'a:up,a:+down', binds: {a: 'up down'}},
  {text: 'a:,b:up', binds: {a: '', b: 'up'}},
  {text: ',:up,::down,+:accept', binds: {',': 'up', ':': 'down', '+': 'accept'}},
  {text: 'alt-,:up,alt-::down,alt-+:up', binds: {'alt-,': 'up', 'alt-:': 'down', 'alt-+': 'up'}},
  {text: 'a,,,b:up', binds: {a: 'up', ',': 'up', b: 'up'}},
  {text: 'a,:,b:up', binds: {a: 'up', ':': 'up', b: 'up'}},
  {text: 'every(0.50):up', binds: {'every(0.5)': 'up'}},
  {text: 'a:delete-char/eof+up', binds: {a: 'delete-char/eof up'}},
  {text: 'a:print(f(x) and (y))+up', binds: {a: 'print«f(x) and (y)» up'}},
  {text: 'a:print[a)+b],b:print//', binds: {a: 'print«a)+b»', b: 'print«»'}},
  {text: 'a:up+print:x,b:up+\n)', binds: {a: 'up print«x,b:up+\n)»'}},
  {text: 'é:put,space:put,f1:put(x)', binds: {é: 'put', space: 'put', f1: 'put«x»'}},
])('$text binds $binds', ({text, binds}) => expect(bound(text)).toEqual(binds));

test.for([
  {text: '', says: 'expected KEY:ACTION'},
  {text: 'a:up,', says: 'expected KEY:ACTION'},
  {text: 'a:up,b', says: 'no action is given for b'},
  {text: 'ctrl-spcae:up', says: 'unknown key or event: ctrl-spcae (did you mean ctrl-space?)'},
  {text: 'a:acept', says: 'unknown action: acept (did you mean accept?)'},
  {text: 'a:constructor', says: /^unknown action: constructor$/},
  {text: 'a:up+', says: 'expected an action after +'},
  {text: 'a:print', says: 'print needs an argument'},
  {text: 'a:print(x', says: 'no closing )'},
  {text: 'a:print(x)y', says: 'no closing )'},
  {text: 'a:print(a)+b)', says: 'unknown action: b'},
  {text: 'a:print x', says: 'must be in brackets'},
  {text: 'a:up(1)', says: 'up takes no argument'},
  {text: 'a,f1:put', says: 'put needs an argument on f1'},
  {text: 'a:unbind()', says: 'expected a key'},
  {text: 'every(0):up', says: 'above 0'},
])('$text is refused with $says', ({text, says}) => expect(() => bound(text)).toThrow(says));

test('a list of actions may start with a plus, or be empty', () => {
  expect(parseActions('+up+put', catalog, {allowsBarePut: true}).map(show)).toEqual(['up', 'put']);
  expect(parseActions('', catalog, {allowsBarePut: true})).toEqual([]);
});

test.for(['up,down', 'up\ndown', 'put'])('%j is no list of actions for the server', text =>
  expect(() => parseActions(text, catalog, {allowsBarePut: false})).toThrow(),
);

test('any text can be an argument after a colon', () => {
  checkProperty(fc.string(), text => expect(bound(`a:print:${text}`)).toEqual({a: `print«${text}»`}));
});
