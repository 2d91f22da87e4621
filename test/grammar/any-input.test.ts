import {test} from 'vitest';
import {parseActions, parseBindings} from '../../src/grammar/bindings.js';
import {parseColors} from '../../src/grammar/colors.js';
import {parseFieldTemplate, parseRanges} from '../../src/grammar/fields.js';
import {parseKeyList} from '../../src/grammar/keys.js';
import {parseTemplate} from '../../src/grammar/placeholders.js';
import {parsePreviewWindow} from '../../src/grammar/preview-window.js';
import {splitWords} from '../../src/grammar/words.js';
import {catalog} from './catalog.js';
import {checkProperty, expectValueOrMistake, textFrom} from './properties.js';

const ranges = [...'012-,.{}n', '..'];
const keys = [...'a,: 1.)', 'alt-', 'ctrl-', 'shift-', 'up', 'f1', 'every(', 'start'];
const actions = [...'+,:()[]~/', 'a:', ...Object.keys(catalog)];

test.for([
  {name: 'ranges', parse: parseRanges, pieces: ranges},
  {name: 'field templates', parse: parseFieldTemplate, pieces: ranges},
  {name: 'placeholders', parse: parseTemplate, pieces: [...ranges, ...'+*sfrq:\\', 'fzf:', 'query']},
  {name: 'key lists', parse: parseKeyList, pieces: keys},
  {name: 'bindings', parse: text => parseBindings(text, catalog), pieces: [...keys, ...actions]},
  {name: 'actions', parse: text => parseActions(text, catalog, {allowsBarePut: false}), pieces: actions},
  {
    name: 'colours',
    parse: parseColors,
    pieces: [...':, #-1', 'fg:', 'hl+', 'dark', 'red', 'bold', 'regular', 'aabbcc'],
  },
  {name: 'preview windows', parse: parsePreviewWindow, pieces: [...',:%~+-/<()05', '<9(', '{2}', 'up', 'default']},
  {name: 'words', parse: splitWords, pieces: [...'a \'"\\#$()`;n', '$(']},
])('any text given as $name is a value or a mistake of one line', ({parse, pieces}) => {
  checkProperty(textFrom(...pieces), text => expectValueOrMistake(() => parse(text)));
});
