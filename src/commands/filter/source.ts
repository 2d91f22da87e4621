import {onEndingSignal} from '../../base/signals.js';
import type {Options} from '../../options/options.js';
import {defaultSource, descriptorSource, type Source} from '../../runtime/list/sources.js';
import type {Shell} from '../../system/shell/shell.js';
import {printError, stdinIsTerminal} from '../program.js';

/** The command has a process group of its own, so a signal that ends us would not reach it. */
function closeAtEnd({close}: Pick<Shell, 'close'>): void {
  process.once('exit', close);
  const stopListening = onEndingSignal(signal => {
    close();
    stopListening();
    process.kill(process.pid, signal);
  });
}

async function grepSource(options: Options): Promise<Source> {
  const {sourceFor} = (await import('../../runtime/list/grep-source.js')).grepSources(process.env, printError);
  return (open, report) => {
    const close = sourceFor(options.query, options)(open, report);
    closeAtEnd({close});
    return close;
  };
}

/** Where `--filter` gets its list: from the same places as the interface, in the same order. */
export async function filterSource(options: Options): Promise<Source> {
  if (options.grep !== undefined) return grepSource(options);
  const hasStartReload =
    options.bind.length > 0 && (await import('../../state/keymap.js')).startCall(options) !== undefined;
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
