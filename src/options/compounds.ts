import {UserError} from '../base/user-error.js';
import {borderStyles, parseBorderStyle, type BorderStyle} from '../grammar/borders.js';
import {parsed} from './readers.js';
import {spelling, type ValueReader} from './row.js';
import type {GivenOptions} from './table/index.js';
import {plainInfo} from './table/prompt.js';

/** All that the options read so far have set. */
export type Draft = GivenOptions & {readonly plainBorder: BorderStyle};

function defaultPreset(draft: Draft): Draft {
  return {
    ...draft,
    plainBorder: 'rounded',
    listBorder: 'none',
    inputBorder: 'none',
    headerBorder: 'none',
    footerBorder: 'line',
    previewWindow: {...draft.previewWindow, border: 'rounded', info: true},
    info: plainInfo('default'),
    separator: undefined,
    scrollbar: undefined,
    highlightLine: false,
    color: {...draft.color, entries: {...draft.color.entries, gutter: undefined}},
  };
}

const minimalPreset = (draft: Draft): Draft => ({
  ...defaultPreset(draft),
  previewWindow: {...draft.previewWindow, border: 'line', info: false},
  gutter: ' ',
  separator: '',
  scrollbar: '',
});

const fullPreset = (draft: Draft, border: BorderStyle): Draft => ({
  ...defaultPreset(draft),
  // The list cannot have a line border, so the outer border gets it.
  ...(border === 'line' ? {border, listBorder: draft.listBorder} : {listBorder: border}),
  plainBorder: border,
  inputBorder: border,
  headerBorder: border,
  footerBorder: border,
  previewWindow: {...draft.previewWindow, border, info: true},
  info: plainInfo('inline-right'),
  highlightLine: true,
});

function applyPreset(preset: string, draft: Draft): Draft {
  if (preset.toLowerCase() === 'default') return defaultPreset(draft);
  if (preset.toLowerCase() === 'minimal') return minimalPreset(draft);
  if (!/^full(?::|$)/.test(preset)) throw new UserError(`expected default, minimal or full[:STYLE], not '${preset}'`);
  return fullPreset(draft, parseBorderStyle(preset.slice('full:'.length) || 'rounded'));
}

type Preset = 'default' | 'minimal' | 'full' | `full:${BorderStyle}`;

const presets = ['default', 'minimal', 'full', ...borderStyles.map(style => `full:${style}`)];

const extendedExact: ValueReader<Draft, boolean> = {
  syntax: 'none',
  read: (_, draft) => ({...draft, extended: true, exact: true}),
};

/** The spellings that set several options at once, by the heading under which the manual shows them. */
export const compoundGroups = {
  Search: {'--extended-exact': spelling(extendedExact, 'The same as --extended --exact')},
  Screen: {
    '--style': spelling(
      parsed<Draft, Preset>('PRESET', applyPreset, presets),
      'Set borders, counts and signs to one look: `default`, `minimal` or `full[:STYLE]`. Later options can change it',
    ),
  },
};

const profiling = parsed<Draft>('FILE', () => {
  throw new UserError('profiling is not built in');
});

/** What fzf passes to itself or keeps for its developers. These are understood, and shown nowhere. */
export const unlistedSpellings: Readonly<Record<string, ValueReader<Draft>>> = {
  '--no-winpty': {syntax: 'none', read: (_, draft) => draft},
  '--proxy-script': {syntax: 'required', read: (_, draft) => draft},
  '--profile-cpu': profiling,
  '--profile-mem': profiling,
  '--profile-block': profiling,
  '--profile-mutex': profiling,
};
