import {onEndingSignal} from '../../base/signals.js';
import type {Options} from '../../options/options.js';
import {defaultSource, descriptorSource, type Source} from '../../runtime/list/sources.js';
import {startCall} from '../../state/keymap.js';
import type {Shell} from '../../system/shell/shell.js';
import {stdinIsTerminal} from '../program.js';

/** The command has a process group of its own, so a signal that ends us would not reach it. */
function closeAtEnd({close}: Shell): void {
  process.once('exit', close);
  const stopListening = onEndingSignal(signal => {
    close();
    stopListening();
    process.kill(process.pid, signal);
  });
}

/** Where `--filter` gets its list: from the same places as the interface, in the same order. */
export async function filterSource(options: Options): Promise<Source> {
  const hasStartReload = startCall(options) !== undefined;
  if (!hasStartReload && !stdinIsTerminal()) return descriptorSource(0);
  const shell = (await import('../../system/shell/shell.js')).createShell({
    withShell: options.withShell,
    env: process.env,
  });
  closeAtEnd(shell);
  if (!hasStartReload) return defaultSource(options, process.env, shell);
  const {initialState} = await import('../../state/initial.js');
  const {firstReload} = await import('../../state/list/source.js');
  const {reloadSources} = await import('../../runtime/list/reload.js');
  return reloadSources({options, env: process.env, shell})(firstReload(initialState(options)));
}
