import {posix} from 'node:path';
import type {Environment} from '../../base/environment.js';
import type {Options} from '../../options/options.js';
import type {Reload} from '../../state/state.js';
import {expandUnquoted} from '../../system/shell/expand.js';
import type {Shell} from '../../system/shell/shell.js';
import {toBytes, toByteString} from '../../text/byte-string.js';
import {commandSource, walkerSource, type Source} from './sources.js';

type Context = {readonly options: Options; readonly env: Environment; readonly shell: Shell};

/** Relative where the folder is, so that what is listed still works from the starting folder. */
function parentOf(folder: string | Uint8Array): Uint8Array {
  const path = toByteString(folder);
  return toBytes(posix.resolve(path) === '/' ? path : posix.join(path, '..'));
}

/** Turns reloads into sources. It remembers where the walker is, so that it can go up from there. */
export function reloadSources({options, env, shell}: Context): (reload: Reload) => Source {
  let roots: readonly (string | Uint8Array)[] = options.walkerRoot;
  return ({from, command}) => {
    if (from === 'command') return commandSource(shell, command);
    if (from === 'parent-folder') roots = [parentOf(roots[0] ?? '.')];
    else roots = command.template === '' ? options.walkerRoot : [expandUnquoted(command)];
    return walkerSource({...options, env, walkerRoot: roots});
  };
}
