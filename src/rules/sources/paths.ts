import {resolve} from 'node:path';
import type {Environment} from '../../base/environment.js';
import {walk} from '../../system/walker/walker.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {isFolder, namesIn} from '../files.js';
import {wordAfter} from '../line/parse.js';
import type {ShellWord} from '../line/word.js';
import {offerList, type Offer, type RecordWriter} from '../offer.js';
import {expandIn, type CompletionContext} from '../situation.js';
import {expandAbbreviation, splitAtRoot} from './path-root.js';

type PathGroup = 'files' | 'directories';

const SKIPPED_FOLDERS = ['.git', 'node_modules'];
/** Their links lead to one another in so many ways that a walk from `/` would never end. */
const KERNEL_FOLDERS = ['proc', 'sys', 'dev'];

export function offerPaths(situation: CompletionContext, group: PathGroup): Offer {
  const word = pathWordOf(situation);
  const {value, lead} = expandIn(situation, word);
  const {root, rest} = splitAtRoot(value);
  const common = {word, lead, group, prefix: root, options: ['--scheme=path', ...(root ? [`--prompt=${root}`] : [])]};

  const expansions = rest.includes('/') ? expandAbbreviation(root, rest) : [];
  const wanted = expansions.filter(path => group === 'files' || path.endsWith('/'));
  // Failing that, `src/cmp/btn` is a fuzzy query; but a slip in an absolute path should not search the whole disk.
  if (wanted.length > 0 || (root === '/' && rest.includes('/'))) return offerList(wanted, {...common, query: ''});

  // A folder that is named in full and has nothing to offer is itself the answer, and gets its slash.
  const feed = walkBelow(root, group, situation.env, rest === '' && root !== value);
  return {...common, feed, query: rest, options: ['--read0', ...common.options]};
}

/** In `--file=a` and `if=a` the path is what follows the sign, unless the name of a file starts that way. */
function pathWordOf({word, role, dialect}: CompletionContext): ShellWord {
  const key = role === 'argument' ? /^[\w-]+=/.exec(word.typed)?.[0] : undefined;
  return key === undefined || namesIn('.').some(name => name.startsWith(key)) ? word : wordAfter(word, key, dialect);
}

/** Lists what is below `root`, relative to it. */
function walkBelow(root: string, group: PathGroup, env: Environment, offersRootIfEmpty: boolean): RecordWriter {
  const unentered = resolve(root) === '/' ? KERNEL_FOLDERS.filter(name => isFolder(`/${name}`)) : [];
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
    if (isEmpty && offersRootIfEmpty) write(Buffer.from('\0'));
  };
}
