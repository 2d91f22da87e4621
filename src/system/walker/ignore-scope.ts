import ignore, {type Ignore} from 'ignore';
import type {Environment} from '../../base/environment.js';
import type {ByteString} from '../../text/byte-string.js';
import {exists, type Contents} from './folders.js';
import {readGitSettings, readLines} from './git-config.js';

/** The ignore rules in force in one folder. */
export type IgnoreScope = {
  /** Adds the folder's own ignore files. */
  readonly enter: (holds: Contents['holds']) => Promise<IgnoreScope>;
  /** Whether an entry is left out. A folder's name ends in a slash. */
  readonly ignores: (name: ByteString) => boolean;
  /** What a subfolder inherits. */
  readonly below: (name: ByteString) => IgnoreScope;
};

/** The patterns of one folder, and the way from there to the folder in hand. */
type Layer = {readonly patterns: Ignore; readonly way: ByteString};

type Place = {
  readonly folder: ByteString;
  /** The nearest first, which is the one that decides. */
  readonly layers: readonly Layer[];
  readonly ignoresCase: boolean;
  readonly env: Environment;
};

/** The later file overrides the earlier. */
const IGNORE_FILES = ['.gitignore', '.ignore'];

const noPatterns = ({ignoresCase}: Place) => ignore({ignorecase: ignoresCase, allowRelativePaths: true});

async function addLayer(place: Place, files: readonly ByteString[]): Promise<Place> {
  const lines = (await Promise.all(files.map(readLines))).flat().filter(line => line !== '');
  if (lines.length === 0) return place;
  return {...place, layers: [{patterns: noPatterns(place).add(lines), way: ''}, ...place.layers]};
}

/** A repository has its own rules, and none of those around it. */
async function startAfresh(folder: ByteString, env: Environment): Promise<Place> {
  const {excludeFiles, ignoresCase} = await readGitSettings(folder, env);
  return addLayer({folder, layers: [], ignoresCase, env}, excludeFiles);
}

async function enter(outer: Place, holds: Contents['holds']): Promise<Place> {
  const place = (await holds('.git')) ? await startAfresh(outer.folder, outer.env) : outer;
  const files: ByteString[] = [];
  for (const name of IGNORE_FILES) if (await holds(name)) files.push(place.folder + name);
  return addLayer(place, files);
}

function ignores({layers}: Place, name: ByteString): boolean {
  if (name === '.git' || name === '.git/') return true;
  for (const {patterns, way} of layers) {
    const {ignored, unignored} = patterns.test(way + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function below(place: Place, name: ByteString): Place {
  const layers = place.layers.map(layer => {
    const way = `${layer.way}${name}/`;
    if (!layer.patterns.ignores(way)) return {...layer, way};
    // A nearer file has taken this folder back in. These patterns must hear of it, or they ignore all that it holds.
    const exception = `!/${way.replace(/[^\w/]/g, '?')}`;
    return {patterns: noPatterns(place).add(layer.patterns).add(exception), way};
  });
  return {...place, folder: `${place.folder}${name}/`, layers};
}

const scopeAt = (place: Place): IgnoreScope => ({
  enter: async holds => scopeAt(await enter(place, holds)),
  ignores: name => ignores(place, name),
  below: name => scopeAt(below(place, name)),
});

async function repositoryTop(folder: ByteString): Promise<ByteString | undefined> {
  if (await exists(`${folder}.git`)) return folder;
  return folder === '/' ? undefined : repositoryTop(folder.replace(/[^/]+\/$/, ''));
}

/** What a walk's root inherits from the folders above it. `root` is a real path with a final slash. */
export async function scopeOf(root: ByteString, env: Environment): Promise<IgnoreScope | 'ignored'> {
  const top = (await repositoryTop(root)) ?? root;
  let place = await startAfresh(top, env);
  for (const name of root.slice(top.length).split('/').slice(0, -1)) {
    const files = IGNORE_FILES.map(file => place.folder + file);
    place = await addLayer(place, files);
    if (ignores(place, `${name}/`)) return 'ignored';
    place = below(place, name);
  }
  return scopeAt(place);
}
