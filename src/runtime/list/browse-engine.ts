import type {Environment} from '../../base/environment.js';
import {spellOutControls} from '../../base/mistake.js';
import {asFolder, pathsFrom, titleOf} from '../../files/folder.js';
import type {Items, Walk} from '../../search/types.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {decodeLine} from '../../text/decode.js';
import {wrapEngine, type CreateEngine} from './wrap-engine.js';

function noticeOf({passedOver: [first, ...others]}: Walk, folder: ByteString): string | undefined {
  if (first === undefined) return undefined;
  const name = decodeLine(toBytes(asFolder(first.folder).slice(folder.length))) || 'this folder';
  const rest = others.length > 0 ? ` (and ${others.length} more)` : '';
  return (
    spellOutControls(first.reason === undefined ? `${name} is ignored` : `cannot read ${name}: ${first.reason}`) + rest
  );
}

/** The items as they leave the finder: paths from the starting folder, in place of the rows. */
function withWholePaths(items: Items, folder: ByteString): Items {
  const pathOf = pathsFrom(folder);
  const {records} = items;
  return {
    ...items,
    record: item => toBytes(pathOf(toByteString(items.record(item)))),
    *records(list, terminator) {
      const end = String.fromCharCode(terminator);
      // A path is far shorter than a piece, so none is cut in two.
      for (const piece of records?.(list, 0) ?? []) {
        yield toBytes(toByteString(piece).split('\0').slice(0, -1).map(pathOf).join(end) + end);
      }
    },
  };
}

/** An engine for `--browse`. Another is given a folder's entries, so that the folder's own path is not searched. */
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
    return {...result, items: {...items, folder}};
  });
