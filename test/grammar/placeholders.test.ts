import {expect, test} from 'vitest';
import {parseTemplate, templateNeeds} from '../../src/grammar/placeholders.js';

test.for([
  {form: '{}', is: {type: 'item', scope: 'current', ranges: [], keepsSpace: false, inFile: false, unquoted: false}},
  {
    form: '{rfs+2..,1}',
    is: {scope: 'selection', ranges: [{from: 2}, {to: 1}], keepsSpace: true, inFile: true, unquoted: true},
  },
  {form: '{+*}', is: {type: 'item', scope: 'all'}},
  {form: '{+nf}', is: {type: 'ordinal', scope: 'selection', inFile: true}},
  {form: '{fn}', is: {type: 'ordinal', scope: 'current', inFile: true}},
  {form: '{q}', is: {type: 'query', ranges: []}},
  {form: '{fzf:query}', is: {type: 'query', ranges: [], keepsSpace: false}},
  {form: '{q:s-1}', is: {type: 'query', ranges: [{from: -1}], keepsSpace: true}},
  {form: '{fzf:prompt}', is: {type: 'prompt'}},
  {form: '{fzf:action}', is: {type: 'action'}},
  {form: '\\{+}', is: {type: 'text', text: '{+}'}},
  ...['{0}', '{x}', '\\{x}', '{q:}', '{n+}', '{ }', '{print $1}'].map(form => ({form, is: {type: 'text', text: form}})),
])('$form is a part of type $is.type', ({form, is}) => expect(parseTemplate(form)).toMatchObject([is]));

test.for([
  {template: 'ls \\{}', needs: []},
  {template: 'cat {n}', needs: ['item']},
  {template: 'rm {+} {q}', needs: ['item', 'selection', 'query']},
  {template: 'wc {*f}', needs: ['item', 'all']},
  {template: 'echo {fzf:prompt}', needs: ['query']},
])('$template needs $needs', ({template, needs}) => {
  expect(Object.entries(templateNeeds(template)).flatMap(([need, is]) => (is ? [need] : []))).toEqual(needs);
});
