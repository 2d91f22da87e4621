import {createContext, useContext} from 'react';
import {lazy} from '../base/lazy.js';
import {createTheme, type Theme} from '../layout/theme/theme.js';
import {optionsFrom} from '../options/from-object.js';

export const ThemeContext = createContext<Theme | undefined>(undefined);

const defaultTheme = lazy(() => createTheme(optionsFrom({color: process.env.NO_COLOR ? 'bw' : 'dark'})));

/** The theme of the finder around the component or, outside of one, that of the command without options. */
export const useTheme = (): Theme => useContext(ThemeContext) ?? defaultTheme();
