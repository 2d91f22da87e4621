import {basename, resolve} from 'node:path';
import type {Environment} from '../../base/environment.js';
import {KERNEL_FOLDERS} from '../../platform/folders.js';
import {walk} from '../../system/walker/walker.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {listOfRecords, type CandidateList, type RecordWriter} from '../candidates.js';
import {expandIn, type CompletionContext} from '../context.js';
import {isFolder, namesIn} from '../files.js';
import {wordAfter} from '../line/parse.js';
import type {ShellWord} from '../line/word.js';

type PathGroup = 'files' | 'directories';

const SKIPPED_FOLDERS = ['.git', 'node_modules'];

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

export function pathCandidates(context: CompletionContext, group: PathGroup): CandidateList {
  const word = pathWordOf(context);
  const {value, lead} = expandIn(context, word);
  const {root, rest} = splitAtRoot(value);
  const common = {word, lead, group, prefix: root, options: ['--scheme=path', ...(root ? [`--prompt=${root}`] : [])]};

  const expansions = rest.includes('/') ? expandAbbreviation(root, rest) : [];
  const wanted = expansions.filter(path => group === 'files' || path.endsWith('/'));
  // Failing that, `src/cmp/btn` is a fuzzy query; but a slip in an absolute path should not search the whole disk.
  if (wanted.length > 0 || (root === '/' && rest.includes('/'))) return listOfRecords(wanted, {...common, query: ''});

  // A folder that is named in full and has nothing in it is itself the answer, and gets its slash.
  const feed = walkBelow(root, group, context.env, rest === '' && root !== value);
  return {...common, feed, query: rest, options: ['--read0', ...common.options]};
}

/** In `--file=a` and `if=a` the path is what follows the sign, unless the name of a file starts that way. */
function pathWordOf({word, role, dialect}: CompletionContext): ShellWord {
  const key = role === 'argument' ? /^[\w-]+=/.exec(word.typed)?.[0] : undefined;
  return key === undefined || namesIn('.').some(name => name.startsWith(key)) ? word : wordAfter(word, key, dialect);
}

/** Lists what is below `root`, relative to it. */
function walkBelow(root: string, group: PathGroup, env: Environment, listsRootIfEmpty: boolean): RecordWriter {
  const unentered = resolve(root) === '/' ? KERNEL_FOLDERS.filter(isFolder).map(path => basename(path)) : [];
  const settings = {
    walker: {file: group === 'files', dir: true, follow: true, hidden: true, ignore: false},
    walkerRoot: [bytesOfText(root || '.')],
    walkerSkip: [...SKIPPED_FOLDERS.filter(name => !root.split('/').includes(name)), ...unentered],
    env,
  };
  // The walker lists a root other than the current folder first, spelled as it then starts every path.
  let rootLength = /^(\.\/+)*$/.test(root) ? 0 : undefined;
  let isEmpty = true;

  return async (write, signal) => {
    write(Buffer.from(unentered.map(name => `${name}/\0`).join('')));
    const job = walk(settings, bytes => {
      const paths = toByteString(bytes).split('\0').slice(0, -1);
      rootLength ??= paths.shift()?.length;
      isEmpty &&= paths.length === 0;
      write(toBytes(paths.map(path => `${path.slice(rootLength)}\0`).join('')));
    });
    signal.addEventListener('abort', job.kill);
    await job.done;
    if (isEmpty && listsRootIfEmpty) write(Buffer.from('\0'));
  };
}
