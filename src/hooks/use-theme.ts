import {useIsScreenReaderEnabled} from 'ink';
import {createContext, useContext} from 'react';
import {lazy} from '../base/lazy.js';
import {createTheme, type Theme} from '../layout/theme/theme.js';
import {optionsFrom} from '../options/from-object.js';
import {withCurrentInWords} from '../options/implied.js';

export const ThemeContext = createContext<Theme | undefined>(undefined);

function themeOutsideFinder(accessible: boolean): Theme {
  const options = optionsFrom({color: process.env.NO_COLOR ? 'bw' : 'dark', accessible, multi: true});
  return createTheme(withCurrentInWords(options));
}

const defaultTheme = lazy(() => themeOutsideFinder(false));
const accessibleTheme = lazy(() => themeOutsideFinder(true));

/** The theme of the finder around the component or, outside of one, that of the command without options. */
export function useTheme(): Theme {
  const hasScreenReader = useIsScreenReaderEnabled();
  return useContext(ThemeContext) ?? (hasScreenReader ? accessibleTheme() : defaultTheme());
}
