import type {ActionCatalog} from '../../grammar/bindings.js';
import {eventNames, keyAliases, mouseKeys, navigationKeys, navigationModifiers, plainKeys} from '../../grammar/keys.js';
import {codeList, entries, example, glossary, paragraph, section, type ManualSection} from './document.js';

/** The keys of each action, by its name. */
export type DefaultKeys = Readonly<Record<string, readonly string[]>>;

const binding = () =>
  section(
    'Binding',
    paragraph(
      'A binding is `KEY:ACTION` or `EVENT:ACTION`, and commas separate bindings. `KEY1,KEY2:ACTION` binds both keys, ' +
        'and `KEY:ACTION1+ACTION2` runs both actions. A later binding of a key replaces an earlier one, except that ' +
        '`KEY:+ACTION` adds to it. With nothing after the colon, the key does nothing.',
    ),
    example("inkling --multi --bind 'ctrl-a:select-all+accept' --bind 'start,ctrl-r:reload(ps -e)'"),
  );

const palette = () =>
  section(
    'The palette',
    paragraph(
      'F1 opens the palette, a list of the keys and what each does. Typing filters them, enter runs the one under the pointer, and esc closes the list. ' +
        'A key of your own shows the names of its actions, or what --describe says of it.',
    ),
    example("inkling --bind 'ctrl-r:reload(ps -e)' --describe 'ctrl-r:List the processes'"),
  );

const defaults = (actions: ActionCatalog, defaultKeys: DefaultKeys) =>
  section(
    'Default keys',
    entries(
      'Keys',
      Object.entries(defaultKeys).map(([name, terms]) => ({terms, text: `\`${name}\`: ${actions[name]?.help ?? ''}.`})),
      'Action',
    ),
    paragraph(
      '`double-click` does what `enter` does. With --history, `ctrl-p` and `ctrl-n` are `prev-history` and `next-history`.',
    ),
  );

function names(): ManualSection {
  const synonyms = Object.entries(keyAliases).filter(([alias]) => alias !== 'alt-space');
  return section(
    'Key names',
    paragraph('Case matters only in a single character, with or without `alt-`.'),
    glossary('Name', {
      'X  alt-X': 'Any character, also `,` `:` and `+`, as in `,:abort`. A blank after `alt-` is written `alt-space`.',
      'ctrl-X  ctrl-alt-X': 'X is a letter from a to z.',
      'f1  f12': 'The function keys from F1 to F12.',
      [plainKeys.join('  ')]: 'As named.',
      [navigationKeys.join('  ')]: `Alone, or after ${codeList(navigationModifiers.map(prefix => `${prefix}-`))}.`,
      [mouseKeys.join('  ')]: 'The mouse. Any modifier counts as shift.',
    }),
    paragraph(`These are the same key: ${synonyms.map(([alias, name]) => `\`${alias}\` and \`${name}\``).join('; ')}.`),
  );
}

const events = () =>
  section(
    'Events',
    entries(
      'Event',
      Object.entries(eventNames).map(([name, help]) => ({terms: [name], text: `${help}.`})),
      'When',
    ),
  );

export const keySections = (actions: ActionCatalog, defaultKeys: DefaultKeys): ManualSection[] => [
  binding(),
  palette(),
  defaults(actions, defaultKeys),
  names(),
  events(),
];
