import {beforeEach, expect, test, vi} from 'vitest';
import {asFolder, pathsFrom, titleOf} from '../../src/files/folder.js';

beforeEach(() => {
  const spy = vi.spyOn(process, 'cwd').mockReturnValue('/home/me/work');
  return () => spy.mockRestore();
});

test.for(Object.entries({'.': '', './': '', './/src//': 'src/', '..': '../', '/': '/', '.git': '.git/'}))(
  'the folder %j is spelt %j',
  ([given, spelt]) => expect(asFolder(given)).toBe(spelt),
);

test.for([
  {folder: 'src/', row: 'a.ts', path: 'src/a.ts'},
  {folder: '../', row: 'workshop/a', path: '../workshop/a'},
  {folder: '../', row: 'work/a', path: 'a'},
  {folder: '../', row: 'work/', path: './'},
  {folder: '../../', row: 'me/', path: '../'},
  {folder: '../../', row: 'me/play/a', path: '../play/a'},
  {folder: '/home/', row: 'me/work/a', path: '/home/me/work/a'},
])('$row in $folder is $path', ({folder, row, path}) => expect(pathsFrom(folder)(row)).toBe(path));

test.for(Object.entries({'': '~/work/', '../': '~/', '../../': '/home/', '/home/men/': '/home/men/'}))(
  'the title of %j is %j',
  ([folder, title]) => expect(titleOf(folder, {HOME: '/home/me'})).toBe(title),
);
