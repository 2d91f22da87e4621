import {expect, test} from 'vitest';
import {parseColors} from '../../src/grammar/colors.js';

const entry = (color, ...attributes) => ({color, attributes});

test.for([
  {text: 'FG:Red, bg:#AABBCC\nhl:-1', gives: {fg: entry(1), bg: entry('#aabbcc'), hl: entry(-1)}},
  {text: 'current-fg:grey:strong,fg+::italic', gives: {'fg+': entry(8, 'bold', 'italic')}},
  {text: 'hl:bold:7,hl:regular:dim', gives: {hl: entry(7, 'regular', 'dim')}},
  {text: 'fg:1,light,bg:2', scheme: 'light', gives: {bg: entry(2)}},
  {text: '16', scheme: 'base16', gives: {}},
])('$text gives $gives', ({text, scheme, gives}) => expect(parseColors(text)).toEqual({scheme, entries: gives}));

test.for([
  {text: 'pointr:1', says: 'did you mean pointer?'},
  {text: 'fg:megenta', says: 'did you mean magenta?'},
  {text: 'fg:undreline', says: 'did you mean underline?'},
  {text: 'drak', says: 'did you mean dark?'},
  {text: 'fg', says: 'fg needs a colour'},
  ...['256', '-2', '#abc', '1.0'].map(color => ({text: `fg:${color}`, says: 'from -1 to 255 or #rrggbb'})),
])('$text is refused with $says', ({text, says}) => expect(() => parseColors(text)).toThrow(says));
