import type {Environment} from '../../base/environment.js';
import {reasonOf} from '../../base/user-error.js';
import {KERNEL_FOLDERS} from '../../platform/folders.js';
import {withNativeSeparators, withSlashes} from '../../platform/paths.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import type {Job, OnData} from '../job.js';
import {
  inBrowsingOrder,
  kindOf,
  openFolder,
  openFolderNow,
  realFolder,
  realFolderNow,
  statusOf,
  withSlash,
  type FolderEntry,
} from './folders.js';
import type {IgnoreScope} from './ignore-scope.js';

export type WalkSettings = {
  readonly walker: Readonly<
    Partial<Record<'file' | 'dir' | 'follow' | 'hidden' | 'ignore' | 'tracked' | 'flat', boolean>>
  >;
  readonly walkerRoot: readonly (string | Uint8Array)[];
  readonly walkerSkip: readonly string[];
  /** Says where git's settings are. */
  readonly env: Environment;
  /** The walk of a file browser. Without `hidden` it leaves out hidden files too, and it enters a hidden root. */
  readonly browse?: boolean;
  /** Lists what is in the one root without the root's own path, and the root's own entries in order. */
  readonly isRelative?: boolean;
  /** Called for each folder that cannot be read, with the reason, and for a root that is ignored, without one. */
  readonly onPassedOver?: (folder: ByteString, reason?: string) => void;
};

type Folder = {
  /** With its final slash. Empty for the current folder. */
  readonly path: ByteString;
  /** What the paths of its entries start with in the list. */
  readonly listedAs: ByteString;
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
type FolderResult = {
  readonly folder: Folder;
  listing: ByteString;
  readonly folders: Folder[];
  /** Under `tracked`: the ignored entries, to be listed after all if git tracks them. */
  readonly ignored: Entry[];
};

/** A file, or a folder with its real path. */
type Entry = {readonly name: ByteString; readonly real: ByteString | undefined};

/** A name can hold a line break, but no NUL. */
const PATH_END = '\0';
/** Enough to keep Node's file threads busy while this one turns their answers into paths. */
const FOLDERS_AT_ONCE = 64;
/** A large folder's paths are passed on whenever there are this many bytes of them. */
const BYTES_AT_ONCE = 16 * 1024;

const isHidden = (name: ByteString) => name.startsWith('.') && name !== '..';

function skipRule({walker, walkerSkip, browse}: WalkSettings): Walk['skips'] {
  const patterns = walkerSkip.filter(pattern => pattern !== '').map(toByteString);
  const endings = patterns.map(pattern => (pattern.startsWith('/') ? pattern : `/${pattern}`));
  return (path, name) =>
    (!walker.hidden && !browse && isHidden(name)) ||
    patterns.includes(path) ||
    endings.some(ending => path.endsWith(ending));
}

/** Whether a real path is that of the folder or of one above it, so that entering it would go round in a circle. */
const isAncestor = (real: ByteString, folder: Folder | undefined): boolean =>
  folder !== undefined && (folder.real === real || isAncestor(real, folder.parent));

/** The name, with a final slash for a folder. */
const nameWithSlash = ({name, real}: Entry) => (real === undefined ? name : `${name}/`);

function addEntry({walker, browse}: Walk, result: FolderResult, {name, real}: Entry): void {
  const parent = result.folder;
  if (real === undefined) {
    result.listing += parent.listedAs + name + PATH_END;
    return;
  }
  const [path, listedAs] = [`${parent.path}${name}/`, `${parent.listedAs}${name}/`];
  if (walker.dir) result.listing += listedAs + PATH_END;
  if (walker.flat || isAncestor(real, parent) || (browse && KERNEL_FOLDERS.includes(real))) return;
  result.folders.push({path, listedAs, real, parent, scope: parent.scope?.below(name)});
}

function addUnlessSkipped(walk: Walk, result: FolderResult, entry: Entry): void {
  const {walker, browse, skips} = walk;
  const {path, scope} = result.folder;
  if (browse && !walker.hidden && isHidden(entry.name)) return;
  if (entry.real === undefined ? !walker.file : skips(path + entry.name, entry.name)) return;
  if (!scope?.ignores(nameWithSlash(entry))) addEntry(walk, result, entry);
  else if (walker.tracked && entry.name !== '.git') result.ignored.push(entry);
}

/** Resolves symbolic links, and drops those to folders that must not be followed. */
async function resolveLinks(walk: Walk, folder: Folder, links: readonly FolderEntry[]): Promise<Entry[]> {
  const resolve = async ({name}: FolderEntry): Promise<Entry> => {
    const path = folder.path + name;
    return {name, real: (await kindOf(path)) === 'folder' ? await realFolder(path) : undefined};
  };
  const isFollowed = (real: ByteString) => walk.walker.follow && !walk.realRoots.some(root => root.startsWith(real));
  return (await Promise.all(links.map(resolve))).filter(({real}) => real === undefined || isFollowed(real));
}

/** Passes on what has been listed so far. */
function flush(walk: Walk, results: readonly FolderResult[]): void {
  walk.emit(results.map(({listing}) => listing).join(''));
  for (const result of results) result.listing = '';
}

async function readFolder(walk: Walk, unread: Folder): Promise<FolderResult> {
  const openedNow = unread.parent === undefined ? openFolderNow(unread.path) : undefined;
  const {batches, holds} =
    openedNow ?? (await openFolder(unread.path, error => walk.onPassedOver?.(unread.path, reasonOf(error))));
  const folder = unread.scope ? {...unread, scope: unread.scope.enter(holds)} : unread;
  const result: FolderResult = {folder, listing: '', folders: [], ignored: []};
  // The folder that a browser shows is held back to be sorted. Those below it are listed as they come.
  const held: Entry[] | undefined = walk.isRelative && folder.parent === undefined ? [] : undefined;
  const take = (entry: Entry) => (held ? held.push(entry) : addUnlessSkipped(walk, result, entry));
  for await (const batch of batches) {
    if (walk.signal.aborted) break;
    if (result.listing.length > BYTES_AT_ONCE) flush(walk, [result]);
    const links: FolderEntry[] = [];
    for (const listed of batch) {
      const {name} = listed;
      if (listed.isSymbolicLink()) links.push(listed);
      else take({name, real: listed.isDirectory() ? `${folder.real}${name}/` : undefined});
    }
    if (links.length > 0) (await resolveLinks(walk, folder, links)).forEach(take);
  }
  if (held) {
    for (const entry of inBrowsingOrder(held, ({real}) => real !== undefined)) addUnlessSkipped(walk, result, entry);
  }
  return result;
}

/** This comes after the other entries have been passed on, so that they do not wait for a large index to be read. */
async function listTracked(walk: Walk, result: FolderResult): Promise<void> {
  const isTracked = await result.folder.scope?.tracked();
  for (const entry of result.ignored) if (isTracked?.(nameWithSlash(entry))) addEntry(walk, result, entry);
}

/** Level by level, so that the files nearest to the root are the first to be seen. */
async function walkBelow(walk: Walk, root: Folder): Promise<void> {
  let level = [root];
  while (level.length > 0) {
    const deeper: Folder[][] = [];
    for (let start = 0; start < level.length && !walk.signal.aborted; start += FOLDERS_AT_ONCE) {
      const batch = level.slice(start, start + FOLDERS_AT_ONCE);
      const results = await Promise.all(batch.map(folder => readFolder(walk, folder)));
      flush(walk, results);
      for (const result of results) if (result.ignored.length > 0) await listTracked(walk, result);
      flush(walk, results);
      deeper.push(...results.map(({folders}) => folders));
    }
    level = deeper.flat();
  }
}

async function walkRoot(walk: Walk, root: ByteString, real: ByteString): Promise<void> {
  const {walker, env, isRelative} = walk;
  const path = root === '.' ? '' : withSlash(root);
  const listedAs = isRelative ? '' : path;
  if (listedAs !== '' && walk.skips(root, root.slice(root.lastIndexOf('/') + 1))) return;
  const scope = walker.ignore
    ? await (await import('./ignore-scope.js')).scopeOf(real, env, walker.tracked)
    : undefined;
  if (scope === 'ignored') return walk.onPassedOver?.(path);
  if (walker.dir && listedAs !== '') walk.emit(listedAs + PATH_END);
  await walkBelow(walk, {path, listedAs, real, scope});
}

/** Without leading `./` and final slashes. */
const tidyRoot = (root: ByteString): ByteString => root.replace(/^(\.\/+)+/, '').replace(/(.)\/+$/s, '$1') || '.';

/** Tries to read a root that is no folder, since only that gives the system's reason. */
async function reportMissing({onPassedOver}: Walk, root: ByteString): Promise<void> {
  await openFolder(root, error => onPassedOver?.(root, reasonOf(error)));
}

async function walkRoots(settings: WalkSettings, signal: AbortSignal, onData: OnData): Promise<void> {
  const roots = settings.walkerRoot.map(root => tidyRoot(withSlashes(toByteString(root))));
  const reals = roots.map(realFolderNow);
  // `--browse` splits its paths at `/`, so it keeps forward slashes on Windows too.
  const spell = (listing: ByteString) => (settings.browse ? listing : withNativeSeparators(listing, settings.env));
  const emit = (listing: ByteString) => {
    if (listing !== '' && !signal.aborted) onData(toBytes(spell(listing)));
  };
  const realRoots = reals.filter(real => real !== undefined);
  const walk: Walk = {...settings, skips: skipRule(settings), realRoots, signal, emit};
  for (const [index, root] of roots.entries()) {
    const real = reals[index];
    // As in fzf, the roots after a missing one are not walked.
    if (real === undefined || !statusOf(root)?.isDirectory()) return reportMissing(walk, root);
    await walkRoot(walk, root, real);
  }
}

/** Lists the paths below the roots, with the very bytes of their names, each ended by NUL. */
export function walk(settings: WalkSettings, onData: OnData): Job {
  const stop = new AbortController();
  return {done: walkRoots(settings, stop.signal, onData).then(() => ({status: 0})), kill: () => stop.abort()};
}
