import {layoutOf} from './layout.js';
import {currentItem, totalCount} from './list/list.js';
import type {State} from './state.js';

type Variables = Readonly<Record<string, string | number | undefined>>;

function variablesOf(state: State): Variables {
  const {options} = state;
  const {result} = state.search;
  const layout = layoutOf(state);
  const {header, footer} = state.screen.mouse.clicks;
  const item = currentItem(state);
  const preview = layout.preview?.text;
  return {
    FZF_ACTION: state.chain.lastAction,
    FZF_KEY: state.chain.lastKey.name,
    FZF_QUERY: state.editor.text,
    FZF_INPUT_STATE: !options.input ? 'hidden' : options.disabled ? 'disabled' : 'enabled',
    FZF_POS: item === undefined ? 0 : state.list.position + 1,
    FZF_TOTAL_COUNT: totalCount(state),
    FZF_MATCH_COUNT: result.count,
    FZF_SELECT_COUNT: state.list.selection.size,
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
    FZF_PREVIEW_TOP: preview && (state.screen.top ?? 0) + preview.y,
    FZF_PREVIEW_LEFT: preview?.x,
    FZF_CLICK_HEADER_LINE: header?.line ?? 0,
    FZF_CLICK_HEADER_COLUMN: header?.column ?? 0,
    FZF_CLICK_HEADER_WORD: header?.word,
    FZF_CLICK_HEADER_NTH: header?.nth,
    FZF_CLICK_FOOTER_LINE: footer?.line ?? 0,
    FZF_CLICK_FOOTER_COLUMN: footer?.column ?? 0,
    FZF_CLICK_FOOTER_WORD: footer?.word,
    FZF_CLICK_FOOTER_NTH: footer?.nth,
  };
}

/** What a child process is told about the finder. */
export function environmentOf(state: State): Record<string, string> {
  const variables = variablesOf(state);
  const environment: Record<string, string> = {};
  for (const name in variables) if (variables[name] !== undefined) environment[name] = String(variables[name]);
  return environment;
}
