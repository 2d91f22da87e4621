import ignore, {type Ignore} from 'ignore';
import type {Environment} from '../../base/environment.js';
import {lazy} from '../../base/lazy.js';
import type {ByteString} from '../../text/byte-string.js';
import {exists, type Contents} from './folders.js';
import {readGitSettings} from './git-config.js';
import {readLines, repositoryTop} from './git-folders.js';
import {readTracked, type IsTracked} from './git-index.js';

/** The ignore rules in force in one folder. In the name of an entry, a folder has its final slash. */
export type IgnoreScope = {
  /** Adds the folder's own ignore files. */
  readonly enter: (holds: Contents['holds']) => IgnoreScope;
  readonly ignores: (name: ByteString) => boolean;
  /** Reads git's index, to tell which ignored entries git tracks all the same. `.ignore` hides those too. */
  readonly tracked: () => Promise<IsTracked>;
  /** What a subfolder inherits. */
  readonly below: (name: ByteString) => IgnoreScope;
};

/** The patterns of one ignore file. `way` is the path from that file's folder to the current one. */
type Layer = {readonly patterns: Ignore; readonly way: ByteString; readonly isGits: boolean};

type Place = {
  readonly folder: ByteString;
  /** The nearest first, which is the one that decides. */
  readonly layers: readonly Layer[];
  /** A folder that is ignored is entered only for what git tracks in it. */
  readonly isIgnored: boolean;
  readonly repository: {
    readonly top: ByteString;
    readonly ignoresCase: boolean;
    readonly index: IgnoreScope['tracked'];
  };
  readonly env: Environment;
};

const noPatterns = ({repository}: Place) => ignore({ignorecase: repository.ignoresCase, allowRelativePaths: true});

/** The package would drop a final CR as it does a final space. To git it is part of the name. */
const keepFinalReturn = (line: ByteString) => line.replace(/\r(?= *$)/, '[\r]');

function addLayer(place: Place, files: readonly ByteString[], isGits = true): Place {
  const lines = files.flatMap(readLines).filter(line => line !== '');
  if (lines.length === 0) return place;
  const patterns = noPatterns(place).add(lines.map(keepFinalReturn));
  return {...place, layers: [{patterns, way: '', isGits}, ...place.layers]};
}

/** A repository has its own rules, and none of those around it. */
function startAfresh(top: ByteString, env: Environment): Place {
  const settings = readGitSettings(top, env);
  const repository = {top, ignoresCase: settings.ignoresCase, index: lazy(() => readTracked(settings))};
  return addLayer({folder: top, layers: [], isIgnored: false, repository, env}, settings.excludeFiles);
}

function addOwnFiles(outer: Place, holds: Contents['holds']): Place {
  const place = holds('.gitignore') ? addLayer(outer, [`${outer.folder}.gitignore`]) : outer;
  return holds('.ignore') ? addLayer(place, [`${place.folder}.ignore`], false) : place;
}

function enter(outer: Place, holds: Contents['holds']): Place {
  const isAnother = outer.folder !== outer.repository.top && holds('.git');
  return addOwnFiles(isAnother ? startAfresh(outer.folder, outer.env) : outer, holds);
}

function areIgnoring(layers: readonly Layer[], name: ByteString): boolean {
  if (name === '.git' || name === '.git/') return true;
  for (const {patterns, way} of layers) {
    const {ignored, unignored} = patterns.test(way + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

const ignores = (place: Place, name: ByteString) => place.isIgnored || areIgnoring(place.layers, name);

async function tracked({folder, layers, repository}: Place): Promise<IsTracked> {
  const isTracked = await repository.index();
  const [way, others] = [folder.slice(repository.top.length), layers.filter(layer => !layer.isGits)];
  return name => isTracked(way + name) && !areIgnoring(others, name);
}

function below(place: Place, name: ByteString): Place {
  const layers = place.layers.map(layer => {
    const way = `${layer.way}${name}/`;
    if (!layer.patterns.ignores(way)) return {...layer, way};
    // A nearer ignore file has re-included this folder. Add that exception here, or all within it would be ignored.
    const exception = `!/${way.replace(/[^\w/]/g, '?')}`;
    return {...layer, patterns: noPatterns(place).add(layer.patterns).add(exception), way};
  });
  return {...place, folder: `${place.folder}${name}/`, layers, isIgnored: ignores(place, `${name}/`)};
}

const scopeAt = (place: Place): IgnoreScope => ({
  enter: holds => scopeAt(enter(place, holds)),
  ignores: name => ignores(place, name),
  tracked: () => tracked(place),
  below: name => scopeAt(below(place, name)),
});

/** What a walk's root inherits from the folders above it. `root` is a real path with a final slash. */
export async function scopeOf(
  root: ByteString,
  env: Environment,
  keepsTracked = false,
): Promise<IgnoreScope | 'ignored'> {
  const top = repositoryTop(root) ?? root;
  let place = startAfresh(top, env);
  for (const name of root.slice(top.length).split('/').slice(0, -1)) {
    const {folder} = place;
    place = addOwnFiles(place, file => exists(folder + file));
    if (ignores(place, `${name}/`) && !(keepsTracked && (await tracked(place))(`${name}/`))) return 'ignored';
    place = below(place, name);
  }
  return scopeAt(place);
}
