import ignore, {type Ignore} from 'ignore';
import type {Environment} from '../../base/environment.js';
import {lazy} from '../../base/lazy.js';
import type {ByteString} from '../../text/byte-string.js';
import {exists, type FolderContents} from './folders.js';
import {readGitSettings} from './git-config.js';
import {readLines, repositoryTop} from './git-folders.js';
import {readTracked, type IsTracked} from './git-index.js';

/** The ignore rules in force in one folder. In the name of an entry, a folder has its final slash. */
export type IgnoreScope = {
  /** Adds the folder's own ignore files. */
  readonly enter: (holds: FolderContents['holds']) => IgnoreScope;
  readonly ignores: (name: ByteString) => boolean;
  /** Reads git's index, to tell which ignored entries git tracks all the same. `.ignore` hides those too. */
  readonly tracked: () => Promise<IsTracked>;
  /** What a subfolder inherits. */
  readonly below: (name: ByteString) => IgnoreScope;
};

/** The patterns of one ignore file. `prefix` is the path from that file's folder to the current one. */
type Layer = {readonly patterns: Ignore; readonly prefix: ByteString; readonly isReadByGit: boolean};

type FolderRules = {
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

const noPatterns = ({repository}: FolderRules) =>
  ignore({ignorecase: repository.ignoresCase, allowRelativePaths: true});

/** The package would drop a final CR as it does a final space. To git it is part of the name. */
const keepFinalReturn = (line: ByteString) => line.replace(/\r(?= *$)/, '[\r]');

function addLayer(rules: FolderRules, files: readonly ByteString[], isReadByGit = true): FolderRules {
  const lines = files.flatMap(readLines).filter(line => line !== '');
  if (lines.length === 0) return rules;
  const patterns = noPatterns(rules).add(lines.map(keepFinalReturn));
  return {...rules, layers: [{patterns, prefix: '', isReadByGit}, ...rules.layers]};
}

/** A repository has its own rules, and none of those around it. */
function rulesAtTop(top: ByteString, env: Environment): FolderRules {
  const settings = readGitSettings(top, env);
  const repository = {top, ignoresCase: settings.ignoresCase, index: lazy(() => readTracked(settings))};
  return addLayer({folder: top, layers: [], isIgnored: false, repository, env}, settings.excludeFiles);
}

function addOwnFiles(outer: FolderRules, holds: FolderContents['holds']): FolderRules {
  const rules = holds('.gitignore') ? addLayer(outer, [`${outer.folder}.gitignore`]) : outer;
  return holds('.ignore') ? addLayer(rules, [`${rules.folder}.ignore`], false) : rules;
}

function enter(outer: FolderRules, holds: FolderContents['holds']): FolderRules {
  const isAnother = outer.folder !== outer.repository.top && holds('.git');
  return addOwnFiles(isAnother ? rulesAtTop(outer.folder, outer.env) : outer, holds);
}

function isIgnoredBy(layers: readonly Layer[], name: ByteString): boolean {
  if (name === '.git' || name === '.git/') return true;
  for (const {patterns, prefix} of layers) {
    const {ignored, unignored} = patterns.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

const ignores = (rules: FolderRules, name: ByteString) => rules.isIgnored || isIgnoredBy(rules.layers, name);

async function tracked({folder, layers, repository}: FolderRules): Promise<IsTracked> {
  const isTracked = await repository.index();
  const [prefix, others] = [folder.slice(repository.top.length), layers.filter(layer => !layer.isReadByGit)];
  return name => isTracked(prefix + name) && !isIgnoredBy(others, name);
}

function below(rules: FolderRules, name: ByteString): FolderRules {
  const layers = rules.layers.map(layer => {
    const prefix = `${layer.prefix}${name}/`;
    if (!layer.patterns.ignores(prefix)) return {...layer, prefix};
    // A nearer ignore file has re-included this folder. Add that exception here, or all within it would be ignored.
    const exception = `!/${prefix.replace(/[^\w/]/g, '?')}`;
    return {...layer, patterns: noPatterns(rules).add(layer.patterns).add(exception), prefix};
  });
  return {...rules, folder: `${rules.folder}${name}/`, layers, isIgnored: ignores(rules, `${name}/`)};
}

const scopeAt = (rules: FolderRules): IgnoreScope => ({
  enter: holds => scopeAt(enter(rules, holds)),
  ignores: name => ignores(rules, name),
  tracked: () => tracked(rules),
  below: name => scopeAt(below(rules, name)),
});

/** What a walk's root inherits from the folders above it. `root` is a real path with a final slash. */
export async function scopeOf(
  root: ByteString,
  env: Environment,
  keepsTracked = false,
): Promise<IgnoreScope | 'ignored'> {
  const top = repositoryTop(root) ?? root;
  let rules = rulesAtTop(top, env);
  for (const name of root.slice(top.length).split('/').slice(0, -1)) {
    const {folder} = rules;
    rules = addOwnFiles(rules, file => exists(folder + file));
    if (ignores(rules, `${name}/`) && !(keepsTracked && (await tracked(rules))(`${name}/`))) return 'ignored';
    rules = below(rules, name);
  }
  return scopeAt(rules);
}
