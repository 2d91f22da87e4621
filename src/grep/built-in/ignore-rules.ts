import {existsSync} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import type {Environment} from '../../base/environment.js';
import {readGitSettings} from '../../system/walker/git-config.js';
import {readLines} from '../../system/walker/git-folders.js';
import {toBytes, type ByteString} from '../../text/byte-string.js';
import {parseRule, ruleFor, type GlobRule} from './glob.js';

// The walker lists what git would. ripgrep differs: it ranks ignore files by their kind before their place, obeys
// `.gitignore` only in a repository, and knows nothing of tracked files.

/** The rules of one ignore file, for the paths below `folder`. */
type Layer = {readonly folder: ByteString; readonly rules: readonly GlobRule[]};

/** What is in force in one folder. In each list the nearest layer comes first. */
export type IgnoreRules = {
  readonly rgignore: readonly Layer[];
  readonly ignore: readonly Layer[];
  /** Undefined outside a repository. */
  readonly git: readonly Layer[] | undefined;
};

export const noRules: IgnoreRules = {rgignore: [], ignore: [], git: undefined};

function layerOf(folder: ByteString, files: readonly ByteString[]): Layer[] {
  const lines = files.flatMap(readLines);
  const rules = lines.flatMap(line => attempt(() => parseRule(line)) ?? []);
  return rules.length === 0 ? [] : [{folder, rules}];
}

/** Adds the ignore files of a folder, which is absolute and ends in a slash. */
export function enterFolder(
  outer: IgnoreRules,
  folder: ByteString,
  env: Environment,
  hasEntry = (name: string) => existsSync(toBytes(folder + name)),
): IgnoreRules {
  const add = (name: string, layers: readonly Layer[]) =>
    hasEntry(name) ? [...layerOf(folder, [folder + name]), ...layers] : layers;
  const git = hasEntry('.git') ? layerOf(folder, readGitSettings(folder, env).excludeFiles) : outer.git;
  return {
    rgignore: add('.rgignore', outer.rgignore),
    ignore: add('.ignore', outer.ignore),
    git: git && add('.gitignore', git),
  };
}

/** The rule that decides about an absolute path, if any does. */
export function ignoreRuleFor({rgignore, ignore, git = []}: IgnoreRules, path: ByteString, isFolder: boolean) {
  for (const {folder, rules} of [...rgignore, ...ignore, ...git]) {
    const rule = ruleFor(rules, path.slice(folder.length), isFolder);
    if (rule !== undefined) return rule;
  }
  return undefined;
}
