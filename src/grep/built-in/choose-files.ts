import {readdirSync, realpathSync, statSync} from 'node:fs';
import type {Environment} from '../../base/environment.js';
import {reasonOf, withContext} from '../../base/user-error.js';
import {upwardsFrom} from '../../platform/paths.js';
import {withSlash} from '../../system/walker/folders.js';
import {fromByteString, toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import type {GrepRequest} from '../types.js';
import {typeMatcher} from './file-types.js';
import {parseRule, ruleFor} from './glob.js';
import {enterFolder, ignoreRuleFor, noRules, type IgnoreRules} from './ignore-rules.js';

export type ChosenFile = {
  readonly path: ByteString;
  /** Whether the user gave this very path. */
  readonly isNamed: boolean;
};
export type Warning = {readonly warning: string};

/** `path` is as it is shown and `real` is absolute. Both end in a slash, unless `path` is empty. */
type Folder = {readonly path: ByteString; readonly real: ByteString; readonly rules: IgnoreRules};

type EntryFilter = (folder: Folder, name: ByteString, isFolder: boolean) => boolean;

export const warningAbout = (path: ByteString, error: unknown): Warning => ({
  warning: `${fromByteString(path)}: ${reasonOf(error)}`,
});

/** In ripgrep's order: a glob has the last word, and a hidden file is searched if a rule or a type asks for it. */
function entryFilter({globs, types, excludedTypes, hidden}: GrepRequest): EntryFilter {
  const globRules = [...globs, '!.git'].flatMap(
    glob => withContext(`bad glob '${glob}'`, () => parseRule(toByteString(glob))) ?? [],
  );
  const needsGlob = globRules.some(rule => !rule.isNegated);
  const [isWanted, isUnwanted] = [typeMatcher(types), typeMatcher(excludedTypes)];
  return (folder, name, isFolder) => {
    const glob = ruleFor(globRules, folder.path.replace(/^\.\//, '') + name, isFolder);
    if (glob !== undefined) return !glob.isNegated;
    if (!isFolder && (needsGlob || isUnwanted(name))) return false;
    const rule = ignoreRuleFor(folder.rules, folder.real + name, isFolder);
    if (rule?.isNegated === false) return false;
    if (!isFolder && types.length > 0) return isWanted(name);
    return hidden || rule !== undefined || !name.startsWith('.');
  };
}

/** The files that ripgrep would search. It follows no links, and passes over pipes and devices. */
export function* chooseFiles(request: GrepRequest, env: Environment): Generator<ChosenFile | Warning> {
  const isChosen = entryFilter(request);
  const enter: typeof enterFolder = request.ignore ? enterFolder : rules => rules;
  const absolute = (real: ByteString) => withSlash(real.replace(/\\/g, slash => (real.startsWith('/') ? slash : '/')));

  function rootAt(path: ByteString): Folder {
    const [real = '', ...above] = upwardsFrom(realpathSync.native(toBytes(path || '.'), 'latin1')).map(absolute);
    let rules = noRules;
    for (const folder of above.reverse()) rules = enter(rules, folder, env);
    return {path: path && withSlash(path), real, rules};
  }

  function* filesBelow(root: Folder): Generator<ChosenFile | Warning> {
    const unread = [root];
    for (const {path, real, rules} of unread) {
      try {
        const entries = readdirSync(toBytes(path || '.'), {withFileTypes: true, encoding: 'buffer'});
        const names = entries.map(entry => toByteString(entry.name));
        const folder = {path, real, rules: enter(rules, real, env, name => names.includes(name))};
        for (const [index, entry] of entries.entries()) {
          const name = names[index] ?? '';
          if (entry.isFile() && isChosen(folder, name, false)) yield {path: path + name, isNamed: false};
          if (entry.isDirectory() && isChosen(folder, name, true)) {
            unread.push({path: `${path}${name}/`, real: `${real}${name}/`, rules: folder.rules});
          }
        }
      } catch (error) {
        yield warningAbout(path.slice(0, -1) || '.', error);
      }
    }
  }

  for (const path of request.paths.length === 0 ? [''] : request.paths.map(bytesOfText).map(toByteString)) {
    try {
      const status = statSync(toBytes(path || '.'));
      if (status.isDirectory()) yield* filesBelow(rootAt(path));
      else yield status.isFile() ? {path, isNamed: true} : warningAbout(path, 'not a regular file');
    } catch (error) {
      yield warningAbout(path, error);
    }
  }
}
