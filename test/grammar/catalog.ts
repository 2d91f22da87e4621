import type {ActionCatalog} from '../../src/grammar/bindings.js';
import {parseKeyList} from '../../src/grammar/keys.js';

const none = {help: '', argument: 'none'} as const;
const required = {help: '', argument: 'required'} as const;

/** One action of each kind that the parser tells apart. */
export const catalog: ActionCatalog = {
  up: none,
  down: none,
  accept: none,
  'delete-char/eof': none,
  print: required,
  reload: required,
  transform: required,
  unbind: {...required, check: parseKeyList},
  put: {help: '', argument: 'optional'},
};
