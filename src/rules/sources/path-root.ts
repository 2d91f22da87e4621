import {isFolder, namesIn} from '../files.js';

/** A path cut after its longest leading part that is a folder. The root is empty, or ends in a slash. */
export function splitAtRoot(path: string): {readonly root: string; readonly rest: string} {
  if (path !== '' && isFolder(path)) return {root: path.endsWith('/') ? path : `${path}/`, rest: ''};
  const roots = [...path.matchAll(/\//g)].map(({index}) => path.slice(0, index + 1));
  const root = roots.findLast(isFolder) ?? '';
  return {root, rest: path.slice(root.length)};
}

/** The paths below `root` of which every part starts with that of `abbreviation`. A folder ends in a slash. */
export function expandAbbreviation(root: string, abbreviation: string): string[] {
  const [part = '', ...later] = abbreviation.split(/\/+/);
  if (part === '') return [''];
  const names = part === '.' || part === '..' ? [part] : namesIn(root).filter(name => name.startsWith(part));
  return names.flatMap(name => {
    if (!isFolder(root + name)) return later.length === 0 ? [name] : [];
    return expandAbbreviation(`${root}${name}/`, later.join('/')).map(below => `${name}/${below}`);
  });
}
