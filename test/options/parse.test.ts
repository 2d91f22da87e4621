import {statSync} from 'node:fs';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';

import {spellingNames} from '../../src/options/spellings.js';
import {checkProperty, expectValueOrMistake, textFrom} from '../grammar/properties.js';
import {scratchForTest} from '../support/run.js';
import {defaultOptions, parseLine} from './parse-line.js';

const cells = amount => ({amount, isPercent: false});
const percent = amount => ({amount, isPercent: true});

describe('values', () => {
  test.for([
    {line: '-q --tac', gives: {query: '--tac', tac: false}},
    {line: '--query=a=b -- -e', gives: {query: 'a=b', exact: true}},
    {
      line: '-q=a -d: -n2.. -m5 -f=',
      gives: {query: '=a', delimiter: {text: ':'}, nth: [{from: 2}], multi: 5, filter: '='},
    },
    {line: '-m --gap', gives: {multi: Infinity, gap: 1}},
    {line: '-m 0 --gap 2 -s 0', gives: {multi: 0, gap: 2, sort: false}},
    {line: '+s -s0', gives: {sort: true}},
    {line: '--border +s', gives: {border: 'rounded', sort: false}},
    {line: '--border up --input-border down', gives: {border: 'top', inputBorder: 'bottom'}},
    {line: '-i +i', gives: {case: 'respect'}},
    {line: '+x --extended-exact', gives: {extended: true, exact: true}},
    {line: '--help --zsh', gives: {print: 'zsh'}},
    {line: '--wrap=word --wrap', gives: {wrap: 'word'}},
    {line: '--wrap-word --no-wrap --wrap', gives: {wrap: 'char'}},
    {line: '--wrap-word --no-wrap-word', gives: {wrap: 'char'}},
    {line: '--height=~-12.5%', gives: {height: {...percent(12.5), fits: true, isRemainder: true}}},
    {line: '--min-height 5', gives: {minHeight: {rows: 5, countsItems: false}}},
    {line: '--margin 1,2%,3', gives: {margin: {top: cells(1), right: percent(2), bottom: cells(3), left: percent(2)}}},
    {line: '--list-label-pos=-3:BOTTOM', gives: {listLabelPos: {column: -3, bottom: true}}},
    {line: '--header "a\\n\\n" --footer ""', gives: {header: ['a', ''], footer: ['']}},
    {line: '--info "inline-right:a\\nb"', gives: {info: {style: 'inline-right', prefix: 'a b'}}},
    {line: '--inline-info', gives: {info: {style: 'inline', prefix: ' < '}}},
    {
      line: '--expect f1,RETURN --expect a',
      gives: {
        expect: new Map([
          ['f1', 'f1'],
          ['enter', 'RETURN'],
          ['a', 'a'],
        ]),
      },
    },
    {line: '--toggle-sort ctrl-r', gives: {bind: [{trigger: 'ctrl-r', actions: [{name: 'toggle-sort'}]}]}},
    {line: '--preview-window up --preview-border line', gives: {previewWindow: {position: 'up', border: 'line'}}},
    {line: '--listen', gives: {listen: {address: {host: 'localhost', port: 0}, unsafe: false}}},
    {line: '--listen-unsafe a:b.sock', gives: {listen: {address: {socket: 'a:b.sock'}, unsafe: true}}},
    {
      line: '--walker ,DIR,ignore',
      gives: {walker: {file: false, dir: true, follow: false, hidden: false, ignore: true}},
    },
    {line: '--walker-root=gone . .. --walker-skip=', gives: {walkerRoot: ['gone', '.', '..'], walkerSkip: []}},
    {line: `--with-shell "'my sh' -c"`, gives: {withShell: ['my sh', '-c']}},
    {line: '--bench 1m1.5s', gives: {bench: 61_500}},
    {line: '--typos --table --preview-file', gives: {typos: 'auto', table: 'auto', previewFile: '{}'}},
    {line: '--typos=1 --table=tsv', gives: {typos: 1, table: 'tsv'}},
    {line: '--preselect a --preselect b -m', gives: {preselect: ['a', 'b']}},
    {line: '--tabstop 0 --pointer wide --tabstop 2 --pointer x', gives: {tabstop: 2, pointer: 'x'}},
  ])('$line', ({line, gives}) => expect(parseLine(line)).toMatchObject(gives));

  test.for([
    {value: '', is: ['center', percent(50), percent(50), false]},
    {value: '=70%', is: ['center', percent(70), percent(70), false]},
    {value: '=top', is: ['up', percent(100), percent(50), false]},
    {value: '=border-native:right:40', is: ['right', cells(40), percent(100), true]},
    {value: '=down,80%,9', is: ['down', percent(80), cells(9), false]},
  ])('--popup$value', ({value, is}) => expect(Object.values(parseLine(`--popup${value}`).popup)).toEqual(is));
});

describe('options that depend on each other', () => {
  test.for([
    {line: '--scheme PATH', gives: {scheme: 'path', tiebreak: ['pathname', 'length']}},
    {line: '--tiebreak end --scheme history', gives: {scheme: 'history', tiebreak: []}},
    {line: '--scheme path --tiebreak End,index', gives: {scheme: 'path', tiebreak: ['end']}},
    {line: '--nth 1..-1', gives: {nth: []}},
    {line: '--nth 2,.. +x', gives: {nth: []}},
    {line: '--nth 2,..', gives: {nth: [{from: 2}, {from: 1}]}},
    {line: '--popup --height 5', gives: {popup: undefined}},
    {line: '--height 5 --tmux', gives: {popup: {position: 'center'}, height: {amount: 5}}},
    {line: '--popup --height 5 --no-height', gives: {popup: {position: 'center'}}},
    {line: '--height ~5 --margin 5% --popup', gives: {height: {fits: true}}},
    {line: '--preview cat --preview-file', gives: {preview: '', previewFile: '{}'}},
    {line: '--preview-file --preview cat', gives: {preview: 'cat', previewFile: undefined}},
    {line: '--preview-file --no-preview', gives: {preview: '', previewFile: undefined}},
    {line: '--no-border --no-footer-border', gives: {border: 'none', borderIsGiven: true, footerBorder: 'none'}},
    {line: '--header-lines-border --no-header-lines-border', gives: {headerLinesBorder: undefined}},
    {line: '--no-unicode', gives: {pointer: '>', gutterIsReversed: true, ellipsis: '..', previewWrapSign: '> '}},
    {line: '--ambidouble', gives: {scrollbar: '|', previewScrollbar: '|'}},
    {line: '--scrollbar ab --wrap-sign x', gives: {scrollbar: 'a', previewScrollbar: 'b', previewWrapSign: 'x'}},
    {line: '--no-scrollbar --scrollbar', gives: {scrollbar: '│'}},
    {line: '--marker ab', gives: {marker: 'ab', markerMultiLine: ['╻ ', '┃ ', '╹ ']}},
    {line: '--marker-multi-line ab漢cd', gives: {marker: '┃ ', markerMultiLine: ['ab', '漢', 'cd']}},
    {line: '--marker ""', gives: {markerMultiLine: ['', '', '']}},
    {line: '--marker-multi-line ""', gives: {marker: ''}},
    {
      line: '--style MINIMAL',
      gives: {gutter: ' ', separator: '', scrollbar: '', previewWindow: {border: 'line', info: false}},
    },
    {line: '--style full:bold --border', gives: {border: 'bold', listBorder: 'bold', info: {style: 'inline-right'}}},
    {line: '--style full:line', gives: {border: 'line', listBorder: 'none', inputBorder: 'line'}},
    {line: '--style full:line --list-border', gives: {listBorder: 'rounded'}},
    {
      line: '--color light,fg:1 --color',
      gives: {color: {scheme: 'light', entries: expect.not.objectContaining({fg: expect.anything()})}},
    },
  ])('$line', ({line, gives}) => expect(parseLine(line)).toMatchObject(gives));

  test('--style default undoes what the full style and the options of its kind did', () => {
    expect(parseLine('--style full:bold --separator x --color gutter:1 --style default')).toEqual(defaultOptions);
  });

  test.for([
    {line: '', scheme: 'path'},
    {line: '--tiebreak length', scheme: 'default'},
    {line: '--bind start:reload:ls', scheme: 'default'},
    {line: '--bind start:transform:x', scheme: 'default'},
    {line: '--bind start:reload:ls --bind start:up', scheme: 'path'},
  ])('with nothing piped in, "$line" has the scheme $scheme', ({line, scheme}) =>
    expect(parseLine(line, {stdinIsTerminal: true}).scheme).toBe(scheme),
  );
});

describe('mistakes', () => {
  test.for([
    {line: '--revrese', says: 'unknown option: --revrese (did you mean --reverse?)'},
    {line: '--heigth=4', says: 'unknown option: --heigth (did you mean --height?)'},
    ...['word', '-', '-ei', '-10', '--mouse', '--input', '--no-prompt'].map(line => ({
      line,
      says: `unknown option: ${line}`,
    })),
    {line: "''", says: /^unknown option: ''$/},
    {line: '--typos 1', says: 'unknown option: 1'},
    {line: '--tac=1', says: '--tac takes no value'},
    {line: '--no-sort=', says: '--no-sort takes no value'},
    {line: '--query', says: '--query needs a value'},
    {line: '--walker-root gone', says: '--walker-root needs a folder'},
    {line: '--layout "a\\n\x1b"', says: "--layout: expected one of default, reverse, reverse-list, not 'a\\n\\x1b'"},
    {line: '--tiebreak end,end', says: 'twice'},
    {line: '--tiebreak index,end', says: 'index must come last'},
    {line: '--tiebreak length,chunk,begin,end', says: 'at most 3'},
    {line: '--tail 0 --tail 1', says: '--tail: expected at least 1'},
    {line: '--nth name --nth 1', says: '--nth: expected fields'},
    {line: '--tabstop 0', says: '--tabstop: expected at least 1'},
    {line: '--jump-labels é', says: 'printable ASCII'},
    {line: '--pointer abc', says: 'wider than 2'},
    {line: '--gutter ""', says: 'not 1 column'},
    {line: '--scrollbar 漢', says: '--scrollbar'},
    {line: '--height ~5 --padding 1%,0', says: 'in percent'},
    {line: '--color nth:red', says: 'no colour'},
    {line: '--border inline', says: 'can be inline'},
    {line: '--header-border inline --header-lines-border', says: 'inline or none'},
    {line: '--labels : --table', says: 'does not go with --table'},
    {line: '--history .', says: '--history: . is a folder'},
    {line: '--history gone/file', says: 'cannot open gone/file: no such file or directory'},
    {line: '--profile-cpu x', says: 'not built in'},
  ])('$line is refused with $says', ({line, says}) => expect(() => parseLine(line)).toThrow(says));

  test.for(
    `--algo=V1 --style=Full --border= --list-border=line --wrap=none --height=101% --height=1.5 --height=-~1 --min-height=-1
     --margin=50% --margin=1,2,3,4,5 --border-label-pos=left --marker-multi-line=ab --listen=65536 --listen=a:b:1
     --walker=hidden --walker=file,x --threads=-1 --multi=x --tail=0x10 --popup=left,1,2,3 --popup=middle --bench=3
     --toggle-sort=a,b --expect= --info=right:x --table=xml --typos=-1`.split(/\s+/),
  )('%s is refused, by name', line => expect(() => parseLine(line)).toThrow(`${line.replace(/=.*/, '')}: `));

  test('any words give options or a mistake of one line', () => {
    const names = spellingNames().filter(name => name !== '--history');
    const value = textFrom(...'0159-+~%,:. ', 'up', 'full', 'inline', 'fg', 's', 'ms', 'file', 'end', '漢');
    const option = fc.tuple(fc.constantFrom(...names), value);
    const words = fc.oneof(
      option,
      option.map(pair => [pair.join('=')]),
      option.map(([name]) => [name]),
    );
    checkProperty(fc.array(words, {maxLength: 3}), all =>
      expectValueOrMistake(() => parseLine('', {args: all.flat()})),
    );
  });
});

describe('the three lists', () => {
  const withFile = (content, line = '', defaults = '') => {
    const {cwd} = scratchForTest({files: {options: content}});
    return parseLine(line, {env: {FZF_DEFAULT_OPTS_FILE: `${cwd}/options`, FZF_DEFAULT_OPTS: defaults}});
  };

  test('the arguments win over the variable, and the variable over the file', () => {
    const options = withFile('-q file --prompt file --ghost file', '-q args', '-q variable --prompt variable');
    expect(options).toMatchObject({query: 'args', prompt: 'variable', ghost: 'file'});
  });

  const text = "# a note\n--header 'café\n€'\n--tac\n";
  test.for([
    {as: 'UTF-8 with a mark', bytes: Buffer.from(`\ufeff${text}`)},
    {as: 'CR LF lines', bytes: Buffer.from(text.replaceAll('\n', '\r\n'))},
    {as: 'CR lines', bytes: Buffer.from(text.replaceAll('\n', '\r'))},
    {as: 'UTF-16', bytes: Buffer.from(`\ufeff${text}`, 'utf16le')},
    {as: 'big-endian UTF-16', bytes: Buffer.from(`\ufeff${text}`, 'utf16le').swap16()},
    {as: 'Windows-1252', bytes: Buffer.from(text.replace('€', '\x80'), 'latin1')},
  ])('a file saved as $as reads the same', ({bytes}) =>
    expect(withFile(bytes)).toEqual({...defaultOptions, header: ['café', '€'], tac: true}),
  );

  test('a mistake names the list that it is in', () => {
    expect(() => withFile('--tabstop 0', '--tabstop 1')).toThrow(/options: --tabstop: expected at least 1/);
    expect(() => withFile('', 'value', '--query')).toThrow('$FZF_DEFAULT_OPTS: --query needs a value');
    expect(() => parseLine('', {env: {FZF_DEFAULT_OPTS_FILE: 'gone'}})).toThrow('cannot read gone: no such file');
  });
});

test('--history makes its file at once, for the owner alone', () => {
  const path = `${scratchForTest().cwd}/queries`;
  parseLine('', {args: ['--history', path, '--no-history']});
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test('RUNEWIDTH_EASTASIAN=1 turns on --ambidouble, unless an option turns it off', () => {
  const env = {RUNEWIDTH_EASTASIAN: '1'};
  expect(parseLine('', {env}).ambidouble).toBe(true);
  expect(parseLine('--no-ambidouble', {env}).ambidouble).toBe(false);
});
