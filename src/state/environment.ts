import {currentItem, totalCount} from './list/list.js';
import type {Click, State} from './state.js';

type Variables = Readonly<Record<string, string | number | undefined>>;

const clickVariables = (prefix: string, click: Click | undefined): Variables => ({
  [`${prefix}_LINE`]: click?.line ?? 0,
  [`${prefix}_COLUMN`]: click?.column ?? 0,
  [`${prefix}_WORD`]: click?.word,
  [`${prefix}_NTH`]: click?.nth,
});

function variablesOf(state: State): Variables {
  const {options, layout, result} = state;
  const item = currentItem(state);
  const preview = layout.preview?.text;
  return {
    FZF_ACTION: state.lastAction,
    FZF_KEY: state.lastKey.name,
    FZF_QUERY: state.editor.text,
    FZF_INPUT_STATE: !options.input ? 'hidden' : options.disabled ? 'disabled' : 'enabled',
    FZF_POS: item === undefined ? 0 : state.position + 1,
    FZF_TOTAL_COUNT: totalCount(state),
    FZF_MATCH_COUNT: result.count,
    FZF_SELECT_COUNT: state.selection.size,
    FZF_RAW: options.raw ? Number(item !== undefined && result.matches(item)) : undefined,
    FZF_WRAP: options.wrap === 'none' ? undefined : options.wrap,
    FZF_NTH: options.nth.length === 0 ? undefined : options.nth.map(range => range.source).join(','),
    FZF_WITH_NTH: options.withNth?.source,
    FZF_DIRECTION: options.layout === 'default' ? 'up' : 'down',
    FZF_PROMPT: options.prompt,
    FZF_GHOST: options.ghost,
    FZF_POINTER: options.pointer,
    FZF_BORDER_LABEL: options.borderLabel,
    FZF_LIST_LABEL: options.listLabel,
    FZF_INPUT_LABEL: options.inputLabel,
    FZF_HEADER_LABEL: options.headerLabel,
    FZF_PREVIEW_LABEL: options.previewLabel,
    FZF_LINES: layout.content.height,
    FZF_COLUMNS: layout.content.width,
    FZF_PREVIEW_LINES: preview?.height,
    FZF_PREVIEW_COLUMNS: preview?.width,
    FZF_PREVIEW_TOP: preview && (state.top ?? 0) + preview.y,
    FZF_PREVIEW_LEFT: preview?.x,
    ...clickVariables('FZF_CLICK_HEADER', state.mouse.clicks.header),
    ...clickVariables('FZF_CLICK_FOOTER', state.mouse.clicks.footer),
  };
}

/** What a child process is told about the finder. */
export function environmentOf(state: State): Record<string, string> {
  const entries = Object.entries(variablesOf(state)).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}
