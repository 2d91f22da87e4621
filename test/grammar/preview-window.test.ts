import {expect, test} from 'vitest';
import {defaultPreviewWindow, parsePreviewWindow} from '../../src/grammar/preview-window.js';

test.for([
  {text: '', changes: {}},
  {text: 'top:30%,,wrap-word', changes: {position: 'up', size: {amount: 30, isPercent: true}, wrap: 'word'}},
  {text: '0,noborder,noinfo', changes: {size: {amount: 0, isPercent: false}, border: 'none', info: false}},
  {text: '~3,+{2}+3/2', changes: {headerLines: 3, scroll: '+{2}+3/2'}},
  {text: 'left,hidden,default,follow', changes: {follow: true}},
])('$text changes $changes', ({text, changes}) =>
  expect(parsePreviewWindow(text)).toEqual({...defaultPreviewWindow, ...changes}),
);

test('the alternative inherits all of its option but hidden, also what follows it', () => {
  expect(parsePreviewWindow('hidden,<30(up,border-down),cycle').alternative).toEqual({
    threshold: 30,
    window: {...defaultPreviewWindow, position: 'up', border: 'bottom', cycle: true},
  });
});

test.for([
  {text: '100%', says: '99%'},
  {text: '1.5%', says: 'unknown preview window option'},
  {text: 'border-inline', says: 'unknown preview window option'},
  {text: 'hiden', says: 'did you mean hidden?'},
  {text: '<30(up', says: 'alternative layout'},
  {text: '<30(sideways)', says: 'sideways'},
])('$text is refused with $says', ({text, says}) => expect(() => parsePreviewWindow(text)).toThrow(says));
