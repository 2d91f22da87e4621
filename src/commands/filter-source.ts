import type {Options} from '../options/options.js';
import {commandSource, defaultSource, descriptorSource, type Source} from '../runtime/sources.js';
import {startCommand} from '../state/keymap.js';
import {stdinIsTerminal} from './program.js';

/** Where `--filter` gets its list: from the same places as the interface, in the same order. */
export async function filterSource(options: Options): Promise<Source> {
  const template = startCommand(options);
  if (template === undefined && !stdinIsTerminal()) return descriptorSource(0);
  const shell = (await import('../system/shell.js')).createShell({withShell: options.withShell, env: process.env});
  process.once('exit', shell.close);
  if (template === undefined) return defaultSource(options, process.env, shell);
  const [{initialState}, {commandFor}] = await Promise.all([
    import('../state/initial.js'),
    import('../state/command.js'),
  ]);
  return commandSource(shell, commandFor(initialState(options, {width: 0, height: 0}), template));
}
