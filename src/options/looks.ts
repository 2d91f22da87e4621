import type {Binding} from '../grammar/bindings.js';
import {isEvent} from '../grammar/keys.js';
import type {ValueReader} from './row.js';
import type {OptionUse} from './spellings.js';
import {optionGroups, type GivenOptions} from './table/index.js';

const {Screen, List, Prompt, Preview, 'Header and footer': Header} = optionGroups;

/** The options in those groups that change behaviour or content, and so are not inherited. */
const NOT_LOOKS: readonly (keyof GivenOptions)[] = [
  'multi',
  'preselect',
  'raw',
  'track',
  'idNth',
  'query',
  'input',
  'history',
  'historySize',
  'header',
  'headerLines',
  'preview',
  'previewFile',
];

const GO_WITH_BINDINGS: readonly (keyof GivenOptions)[] = ['withShell', 'describe'];

const isLook = (key: keyof GivenOptions) =>
  [Screen, List, Prompt, Header, Preview].some(group => key in group) && !NOT_LOOKS.includes(key);

/** The actions that an inherited event binding may run. Not `accept`: `one:accept` would act as `--select-1`. */
const DECORATES = /^(?:first|top|best|bell|(?:show|hide|toggle|refresh)-preview|.*-(?:label|preview-window|pointer))$/;

const isHarmless = ({trigger, actions}: Binding) =>
  !isEvent(trigger) || (trigger !== 'start' && actions.every(({name}) => DECORATES.test(name)));

function withHarmlessBindings(use: OptionUse): OptionUse {
  const read: ValueReader<unknown>['read'] = (texts, earlier, context) => [
    ...(earlier as readonly Binding[]),
    ...(use.reader.read(texts, [], context) as readonly Binding[]).filter(isHarmless),
  ];
  return {...use, reader: {...use.reader, read}};
}

/** What `--inherit-looks` keeps of a user's default options. */
export const looksAndBindings = (uses: readonly OptionUse[]): OptionUse[] =>
  uses.flatMap(use => {
    if (use.key === 'bind') return withHarmlessBindings(use);
    const isKept =
      use.key === undefined ? use.name === '--style' : GO_WITH_BINDINGS.includes(use.key) || isLook(use.key);
    return isKept ? use : [];
  });
