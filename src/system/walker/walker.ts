import type {Environment} from '../../base/environment.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import type {Job, OnData} from '../job.js';
import {kindOf, openFolder, realFolder, withSlash, type Entry} from './folders.js';
import type {IgnoreScope} from './ignore-scope.js';

export type WalkSettings = {
  readonly walker: Readonly<Record<'file' | 'dir' | 'follow' | 'hidden' | 'ignore', boolean>>;
  readonly walkerRoot: readonly (string | Uint8Array)[];
  readonly walkerSkip: readonly string[];
  /** Says where git's settings are. */
  readonly env: Environment;
};

type Folder = {
  /** As it is listed, with its final slash. Empty for the current folder. */
  readonly path: ByteString;
  readonly real: ByteString;
  readonly parent?: Folder;
  /** The ignore rules that it inherits. */
  readonly scope: IgnoreScope | undefined;
};

type Walk = WalkSettings & {
  readonly skips: (path: ByteString, name: ByteString) => boolean;
  readonly realRoots: readonly ByteString[];
  readonly signal: AbortSignal;
  readonly emit: (listing: ByteString) => void;
};

/** What one folder adds to the list, and to the folders that are still to be read. */
type Findings = {listing: ByteString; readonly folders: Folder[]};

/** A name can hold a line break, but no NUL. */
const PATH_END = '\0';
/** Enough to keep Node's file threads busy while this one turns their answers into paths. */
const FOLDERS_AT_ONCE = 64;
/** A large folder's paths are passed on whenever there are this many bytes of them. */
const BYTES_AT_ONCE = 16 * 1024;

function skipRule({walker, walkerSkip}: WalkSettings): Walk['skips'] {
  const patterns = walkerSkip.filter(pattern => pattern !== '').map(toByteString);
  const endings = patterns.map(pattern => (pattern.startsWith('/') ? pattern : `/${pattern}`));
  return (path, name) =>
    (!walker.hidden && name.startsWith('.') && name !== '..') ||
    patterns.includes(path) ||
    endings.some(ending => path.endsWith(ending));
}

const isOnPath = (real: ByteString, folder: Folder | undefined): boolean =>
  folder !== undefined && (folder.real === real || isOnPath(real, folder.parent));

function addFile(walk: Walk, folder: Folder, name: ByteString, found: Findings): void {
  if (walk.walker.file && !folder.scope?.ignores(name)) found.listing += folder.path + name + PATH_END;
}

function addFolder(walk: Walk, parent: Folder, name: ByteString, real: ByteString, found: Findings): void {
  if (walk.skips(parent.path + name, name) || parent.scope?.ignores(`${name}/`)) return;
  const path = `${parent.path}${name}/`;
  if (walk.walker.dir) found.listing += path + PATH_END;
  if (!isOnPath(real, parent)) found.folders.push({path, real, parent, scope: parent.scope?.below(name)});
}

async function addLinks(walk: Walk, folder: Folder, links: readonly Entry[], found: Findings): Promise<void> {
  const resolve = async (path: ByteString) => ((await kindOf(path)) === 'folder' ? realFolder(path) : undefined);
  const targets = await Promise.all(links.map(({name}) => resolve(folder.path + name)));
  links.forEach(({name}, index) => {
    const real = targets[index];
    if (real === undefined) addFile(walk, folder, name, found);
    else if (walk.walker.follow && !walk.realRoots.some(root => root.startsWith(real))) {
      addFolder(walk, folder, name, real, found);
    }
  });
}

async function readFolder(walk: Walk, unread: Folder): Promise<Findings> {
  const {batches, holds} = await openFolder(unread.path);
  const folder = unread.scope ? {...unread, scope: await unread.scope.enter(holds)} : unread;
  const found: Findings = {listing: '', folders: []};
  for await (const entries of batches) {
    if (walk.signal.aborted) break;
    if (found.listing.length > BYTES_AT_ONCE) {
      walk.emit(found.listing);
      found.listing = '';
    }
    const links: Entry[] = [];
    for (const entry of entries) {
      if (entry.isSymbolicLink()) links.push(entry);
      else if (entry.isDirectory()) addFolder(walk, folder, entry.name, `${folder.real}${entry.name}/`, found);
      else addFile(walk, folder, entry.name, found);
    }
    if (links.length > 0) await addLinks(walk, folder, links, found);
  }
  return found;
}

/** Level by level, so that the files nearest to the root are the first to be seen. */
async function walkBelow(walk: Walk, root: Folder): Promise<void> {
  let level = [root];
  while (level.length > 0) {
    const deeper: Folder[][] = [];
    for (let start = 0; start < level.length && !walk.signal.aborted; start += FOLDERS_AT_ONCE) {
      const batch = level.slice(start, start + FOLDERS_AT_ONCE);
      const findings = await Promise.all(batch.map(folder => readFolder(walk, folder)));
      walk.emit(findings.map(({listing}) => listing).join(''));
      deeper.push(...findings.map(({folders}) => folders));
    }
    level = deeper.flat();
  }
}

async function walkRoot(walk: Walk, root: ByteString, real: ByteString): Promise<void> {
  const isCurrent = root === '.';
  if (!isCurrent && walk.skips(root, root.slice(root.lastIndexOf('/') + 1))) return;
  const scope = walk.walker.ignore ? await (await import('./ignore-scope.js')).scopeOf(real, walk.env) : undefined;
  if (scope === 'ignored') return;
  const path = isCurrent ? '' : withSlash(root);
  if (walk.walker.dir && !isCurrent) walk.emit(path + PATH_END);
  await walkBelow(walk, {path, real, scope});
}

/** Without leading `./` and final slashes. */
const tidyRoot = (root: ByteString): ByteString => root.replace(/^(\.\/+)+/, '').replace(/(.)\/+$/s, '$1') || '.';

async function walkRoots(settings: WalkSettings, signal: AbortSignal, onData: OnData): Promise<void> {
  const roots = settings.walkerRoot.map(root => tidyRoot(toByteString(root)));
  const reals = await Promise.all(roots.map(realFolder));
  const emit = (listing: ByteString) => {
    if (listing !== '' && !signal.aborted) onData(toBytes(listing));
  };
  const realRoots = reals.filter(real => real !== undefined);
  const walk: Walk = {...settings, skips: skipRule(settings), realRoots, signal, emit};
  for (const [index, root] of roots.entries()) {
    const real = reals[index];
    if (real === undefined || (await kindOf(root)) !== 'folder') return;
    await walkRoot(walk, root, real);
  }
}

/** Lists the paths below the roots, with the very bytes of their names, each ended by NUL. */
export function walk(settings: WalkSettings, onData: OnData): Job {
  const stop = new AbortController();
  return {done: walkRoots(settings, stop.signal, onData).then(() => ({status: 0})), kill: () => stop.abort()};
}
