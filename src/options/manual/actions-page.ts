import type {ActionCatalog, ActionSyntax} from '../../grammar/bindings.js';
import {entries, example, glossary, paragraph, section, type ManualSection} from './document.js';

const ARGUMENT_MARKS: Readonly<Record<ActionSyntax['argument'], string>> = {
  none: '',
  required: '(...)',
  optional: '[(...)]',
};

const actionSection = (title: string, actions: readonly (readonly [string, ActionSyntax])[]) =>
  section(
    title,
    entries(
      'Action',
      actions.map(([name, {argument, help}]) => ({terms: [name + ARGUMENT_MARKS[argument]], text: `${help}.`})),
      'Effect',
    ),
  );

const argumentRules = () =>
  section(
    'Arguments',
    paragraph(
      'An argument is enclosed in `()`, `[]`, `{}` or `<>`, or has the same one of the characters `~!@#$%^&*;/|` on ' +
        'both sides. It ends at the first closing character that is followed by `+`, a comma or nothing. In the form ' +
        '`ACTION:ARGUMENT` it runs to the end of the option, and so may hold any character.',
    ),
    example("inkling --bind 'ctrl-e:execute[less {}]+reload(ls)' --bind 'enter:become:vim {}'"),
  );

const placeholders = () =>
  section(
    'Placeholders',
    paragraph(
      'In a command, these are replaced by quoted text, so they need no quotes of their own. A backslash before one ' +
        'keeps it as it is.',
    ),
    glossary('Placeholder', {
      '{}': 'The current item, as it was read.',
      '{FIELDS}': 'Those fields of it, without the blanks around them.',
      '{n}': 'Its number in the input, from 0.',
      '{+}  {+FIELDS}  {+n}': 'The same for each selected item, or for the current one if none is selected.',
      '{*}  {*FIELDS}  {*n}': 'The same for each match.',
      '{s2}  {r}  {+f}':
        'Flags: `s` keeps blanks, `r` leaves out the quotes, and `f` gives the path of a file that holds the values.',
      '{q}': 'The query.',
      '{q:FIELDS}': 'Those words of the query.',
      '{fzf:query}  {fzf:prompt}  {fzf:action}': 'The query, the prompt, and the name of the last action.',
    }),
  );

const environment = () =>
  section(
    'Variables for commands',
    glossary('Variable', {
      'FZF_QUERY  FZF_PROMPT  FZF_GHOST  FZF_POINTER':
        'The query, the prompt, the ghost text and the sign of the pointer.',
      'FZF_BORDER_LABEL  FZF_LIST_LABEL  FZF_INPUT_LABEL  FZF_HEADER_LABEL  FZF_PREVIEW_LABEL': 'The labels.',
      FZF_CURRENT_ITEM: 'The current item, unless it is over 64 KiB or holds NUL.',
      FZF_POS: 'Its position in the list, counted from 1.',
      'FZF_TOTAL_COUNT  FZF_MATCH_COUNT  FZF_SELECT_COUNT': 'How many items there are, match, and are selected.',
      'FZF_KEY  FZF_ACTION': 'The last key, and the last action that ran no command.',
      'FZF_IDLE_TIME  FZF_IDLE_TIME_MS': 'Seconds, and milliseconds, since the last key or mouse input.',
      FZF_INPUT_STATE: '`enabled`, `disabled` or `hidden`.',
      FZF_DIRECTION: 'The way that the list runs: `up` or `down`.',
      'FZF_NTH  FZF_WITH_NTH  FZF_WRAP': 'The values of these options, while they have one.',
      FZF_RAW: 'In raw mode, `1` if the current item matches, else `0`.',
      'FZF_LINES  FZF_COLUMNS': 'The size of the finder, inside margin, border and padding.',
      'FZF_PREVIEW_LINES  FZF_PREVIEW_COLUMNS  FZF_PREVIEW_TOP  FZF_PREVIEW_LEFT': "The preview's size and place.",
      'FZF_PORT  FZF_SOCK': 'Where --listen listens.',
    }),
  );

/** An action that is in the catalog but in none of the groups is another name for one that is. */
export function actionSections(
  actions: ActionCatalog,
  groups: Readonly<Record<string, ActionCatalog>>,
): ManualSection[] {
  const aliases = Object.entries(actions).filter(([name]) => !Object.values(groups).some(group => name in group));
  return [
    ...Object.entries(groups).map(([title, group]) => actionSection(title, Object.entries(group))),
    actionSection('Other names', aliases),
    argumentRules(),
    placeholders(),
    environment(),
  ];
}
