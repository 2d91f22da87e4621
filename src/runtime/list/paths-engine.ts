import type {Environment} from '../../base/environment.js';
import {asFolder} from '../../files/folder.js';
import {badgeFor, readStatus, type StatusOf} from '../../files/git-status.js';
import {paintPath, parseLsColors} from '../../files/ls-colors.js';
import type {Options} from '../../options/options.js';
import {nameStartOf} from '../../platform/paths.js';
import type {InputOptions, Items, Result, SearchRequest} from '../../search/types.js';
import {toBytes, toByteString, type ByteString} from '../../text/byte-string.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {wrapEngine, type CreateEngine} from './wrap-engine.js';

/**
 * `git status` starts when the list ends, or after this long. Running both at once on two cores made listing 300,000
 * files take a third longer.
 */
const HEAD_START_MS = 10_000;

/** Keeps git's status up to date for one list after another. The old one stays on show until the new one has come. */
function statusReader(env: Environment, onChange: () => void) {
  let lookUps: readonly (StatusOf | undefined)[] = [];
  let reading: AbortController | undefined;
  const stop = () => reading?.abort();

  async function read(folders: readonly ByteString[]): Promise<void> {
    stop();
    const {signal} = (reading = new AbortController());
    const found = await Promise.all(folders.map(folder => readStatus(folder, env, signal).catch(() => undefined)));
    if (signal.aborted || ![...found, ...lookUps].some(Boolean)) return;
    lookUps = found;
    onChange();
  }

  return {read, stop, statusOf: (path: ByteString) => lookUps.map(lookUp => lookUp?.(path)).find(Boolean)};
}

/** Wraps an engine for `--paths`. It adds colours to the rows, and git's status once that is known. */
export function withPaths(create: CreateEngine, {walkerRoot, unicode}: Options, env: Environment): CreateEngine {
  const colorOf = parseLsColors(env.LS_COLORS);
  const rootsElsewhere = walkerRoot
    .map(root => asFolder(toByteString(bytesOfText(root))))
    .filter(root => /^(\.\.)?\//.test(root));

  return (settings, listener) => {
    let request: SearchRequest | undefined;
    let [askedFor, openedAt] = [0, 0];
    // Repeating the search gives a new result at once, which makes the screen redraw with git's status.
    const git = statusReader(env, () => request && engine.search(request));

    function decorate(items: Items, folder: ByteString): Items {
      const pathOf = (item: number) => folder + toByteString(items.record(item));

      function styledText(item: number): string {
        const [text, own] = [items.text(item), items.styledText(item)];
        if (own !== text) return own;
        // With its slash, a link to a folder would be taken for the folder.
        const path = toBytes(pathOf(item).replace(/(?<=.)\/$/s, ''));
        return paintPath(text, colorOf(path, text.slice(nameStartOf(text))));
      }

      function badge(item: number): string {
        // git is asked once a list is being drawn, so that starting it does not hold up the first frame.
        if (askedFor < items.generation && (items.complete || Date.now() - openedAt > HEAD_START_MS)) {
          askedFor = items.generation;
          void git.read(folder === '' ? ['', ...rootsElsewhere] : [folder]);
        }
        const status = git.statusOf(pathOf(item));
        return status === undefined ? '' : badgeFor(status, unicode);
      }

      return {...items, styledText, badge};
    }

    const present = (result: Result, {walk}: InputOptions) => ({
      ...result,
      items: decorate(result.items, asFolder(walk?.root ?? '')),
    });
    const engine = wrapEngine(create, present)(settings, listener);
    return {
      ...engine,
      open(opening) {
        openedAt = Date.now();
        return engine.open(opening);
      },
      search: wanted => engine.search((request = wanted)),
      close() {
        git.stop();
        engine.close();
      },
    };
  };
}
