import {posix, resolve} from 'node:path';
import type {Environment} from '../../base/environment.js';
import type {Options} from '../../options/options.js';
import {withSlashes} from '../../platform/paths.js';
import type {Reload} from '../../state/effects.js';
import {expandUnquoted} from '../../system/shell/expand.js';
import type {Shell} from '../../system/shell/shell.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {bytesOfText} from '../../text/raw-bytes.js';
import {commandSource, walkerSource, type Source} from './sources.js';

type Context = {readonly options: Options; readonly env: Environment; readonly shell: Shell};

/** The options in force, if given, say how to walk. */
type ReloadWithOptions = Reload & {readonly options?: Options};

/** The parent of a relative folder stays relative, so that the listed paths still work from the starting folder. */
function parentOf(folder: string | Uint8Array): Uint8Array {
  const path = withSlashes(toByteString(folder));
  return toBytes(resolve(path) === resolve(path, '..') ? path : posix.join(path, '..'));
}

/** Turns reloads into sources. It remembers where the walker is, so that it can go up from there. */
export function reloadSources({options, env, shell}: Context): (reload: ReloadWithOptions) => Source {
  const firstRoots = options.walkerRoot.map(bytesOfText);
  let roots: readonly Uint8Array[] = firstRoots;
  return ({from, command, options: {walker} = options}) => {
    if (from === 'command') return commandSource(shell, command);
    if (from === 'parent-folder') roots = [parentOf(roots[0] ?? '.')];
    else if (from !== 'same-folder') roots = command.template === '' ? firstRoots : [expandUnquoted(command)];
    return walkerSource({...options, env, walker, walkerRoot: roots});
  };
}
