import {lstatSync} from 'node:fs';
import {attempt} from '../../base/attempt.js';
import type {Environment} from '../../base/environment.js';
import {spellOutControls} from '../../base/user-error.js';
import {asFolder, pathsFrom, titleOf} from '../../files/folder.js';
import {findRecords, itemRange} from '../../search/find-records.js';
import type {Identity, Items, Walk} from '../../search/types.js';
import {fromByteString, toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {wrapEngine, type CreateEngine} from './wrap-engine.js';

function noticeOf({passedOver: [first, ...others]}: Walk, folder: ByteString): string | undefined {
  if (first === undefined) return undefined;
  const name = fromByteString(asFolder(first.folder).slice(folder.length));
  const notice =
    first.reason === undefined ? `${name || 'this folder'} is ignored` : `${name || 'cannot read'}: ${first.reason}`;
  return spellOutControls(others.length > 0 ? `${notice} (and ${others.length} more)` : notice);
}

/** Makes each item's output its path from the starting folder, rather than the relative path that its row shows. */
function withWholePaths(items: Items, folder: ByteString): Items {
  const pathOf = pathsFrom(folder);
  const {records} = items;
  return {
    ...items,
    record: item => toBytes(pathOf(toByteString(items.record(item)))),
    *records(list, terminator) {
      const end = String.fromCharCode(terminator);
      // A path is far shorter than one chunk of output, so none is split between two.
      for (const piece of records?.(list, 0) ?? []) {
        yield toBytes(toByteString(piece).split('\0').slice(0, -1).map(pathOf).join(end) + end);
      }
    },
  };
}

/** A file is known by its path. */
function identityOf(items: Items): Identity {
  const isPath = (key: unknown) => typeof key === 'string';
  return {
    keyOf: item => toByteString(items.record(item)),
    keepsAbsentMarks: true,
    isGone: key => isPath(key) && attempt(() => lstatSync(toBytes(key))) === undefined,
    find: (keys, first) => findRecords(items, itemRange(first, items.end), new Set(keys.filter(isPath))),
  };
}

/** Wraps an engine for `--browse`. It sees only paths within the folder, so the folder's own path is not searched. */
export const withBrowse = (create: CreateEngine, env: Environment): CreateEngine =>
  wrapEngine(create, (result, {walk}) => {
    const path = asFolder(walk?.root ?? '');
    const items = path === '' ? result.items : withWholePaths(result.items, path);
    const folder = {
      path,
      title: spellOutControls(titleOf(path, env)),
      notice: walk && noticeOf(walk, path),
      isWalked: walk !== undefined,
    };
    return {...result, items: {...items, folder, identity: identityOf(items)}};
  });
