import type {Size} from '../base/geometry.js';
import type {Options} from '../options/options.js';
import type {Result, SearchRequest} from '../search/types.js';
import {asQuery} from './editor.js';
import {buildKeymap, startCall} from './keymap.js';
import {requestFor} from './list/request.js';
import {Selection} from './list/selection.js';
import {newSource} from './list/source.js';
import {initialPreview} from './preview/preview.js';
import type {State} from './state.js';

/** An empty result, used until the first search has ended. */
function noResult(request: SearchRequest): Result {
  const text = () => '';
  const record = () => new Uint8Array();
  return {
    request,
    items: {generation: 0, first: 0, end: 0, headerCount: 0, complete: false, text, styledText: text, record},
    count: 0,
    at: () => undefined,
    rankOf: () => undefined,
    matches: () => false,
    qualityOf: () => ({typos: 0, score: 0}),
    positions: () => [],
    release: () => undefined,
  };
}

/** What the runtime knows at the start. `--filter` and `--select-1` may have none of it. */
export type StartSettings = {
  readonly size?: Size | undefined;
  readonly top?: number | undefined;
  readonly history?: readonly string[];
  readonly listsByQuery?: boolean;
};

export function initialState(options: Options, settings: StartSettings = {}): State {
  const {size: terminal = {width: 0, height: 0}, top, history = [], listsByQuery = false} = settings;
  const keymap = buildKeymap(options);
  const text = asQuery(options.query);
  const excluded = {generation: 0, items: new Set<number>()};
  const request = requestFor(options, options.disabled || listsByQuery ? '' : text, excluded);
  return {
    phase: 'deciding',
    options,
    keymap,
    initial: {options, keymap},
    editor: {
      text,
      cursor: text.length,
      offset: 0,
      yanked: '',
      spare: '',
      history: {entries: [...history, ''], position: history.length},
      beforePaste: undefined,
    },
    search: {
      source: {
        ...newSource(1, listsByQuery ? 'query' : 'start'),
        query: listsByQuery ? text : undefined,
        isAwaited: listsByQuery || startCall(options)?.name === 'reload-wait',
        waitingKeys: 'all',
      },
      override: undefined,
      excluded,
      request,
      result: noResult(request),
      progress: 100,
      listsByQuery,
      hasInput: false,
      resultsInARow: 0,
      postponed: undefined,
    },
    list: {
      position: 0,
      offset: 0,
      selection: Selection.empty,
      absent: new Map(),
      wanted: undefined,
      comparedUpTo: 0,
      focused: undefined,
      trackedItem: undefined,
      seeking: undefined,
      jump: 'off',
    },
    preview: initialPreview,
    screen: {
      terminal,
      top,
      headerHidden: false,
      fittedItems: 0,
      info: {output: '', asked: []},
      error: undefined,
      mouse: {pressedAt: undefined, dragsScrollbar: false, clicks: {}},
    },
    chain: {
      agenda: [],
      parked: undefined,
      waiting: undefined,
      due: {search: true, reload: undefined, backwardEof: false},
      lastKey: {name: '', text: undefined},
      lastAction: 'start',
      printed: [],
      rotations: new Map(),
      backgroundEpoch: 0,
    },
    overlay: undefined,
    host: {itemHeight: undefined, validates: false},
  };
}
