import {useMemo} from 'react';
import {createTheme, type Look} from '../layout/theme/theme.js';
import type {State} from '../state/state.js';

/** One object for as long as options and layout stay the same, so that memoised components can skip their work. */
export function useLook({options, layout}: Pick<State, 'options' | 'layout'>): Look {
  const theme = useMemo(() => createTheme(options), [options]);
  return useMemo(() => ({options, layout, theme}), [options, layout, theme]);
}
