import type {Options} from '../options/options.js';
import {defaultSource, descriptorSource, type Source} from '../runtime/sources.js';
import {startCall} from '../state/keymap.js';
import {stdinIsTerminal} from './program.js';

/** Where `--filter` gets its list: from the same places as the interface, in the same order. */
export async function filterSource(options: Options): Promise<Source> {
  const hasStartReload = startCall(options) !== undefined;
  if (!hasStartReload && !stdinIsTerminal()) return descriptorSource(0);
  const shell = (await import('../system/shell.js')).createShell({withShell: options.withShell, env: process.env});
  process.once('exit', shell.close);
  const {initialState} = await import('../state/initial.js');
  const {reloadSources, startReload} = await import('../runtime/reload-source.js');
  const reload = startReload(initialState(options, {width: 0, height: 0}));
  return reload
    ? reloadSources({options, env: process.env, shell})(reload)
    : defaultSource(options, process.env, shell);
}
