import {KEYBOARD_SIGNALS, onEndingSignal} from '../base/signals.js';
import {UserError} from '../base/user-error.js';
import type {Options} from '../options/options.js';
import {openTerminal} from '../terminal/terminal.js';
import type {Terminal} from '../terminal/types.js';
import type {Controller} from './controller.js';

/** `--select-1` and `--exit-0` may have an answer without a terminal. */
export function terminalFor(options: Options): Terminal | undefined {
  try {
    return openTerminal(options);
  } catch (error) {
    if (error instanceof UserError && (options.select1 || options.exit0)) return undefined;
    throw error;
  }
}

/**
 * Restores the terminal and ends all children however the process ends. Returns a function that removes the handlers.
 */
export function guardProcess(
  {latest, dispatch, close}: Controller,
  terminal: Terminal | undefined,
  onAborted?: (signal: NodeJS.Signals) => void,
): () => void {
  function onSignal(signal: NodeJS.Signals) {
    // While a command has the keyboard, what is typed there is meant for it.
    if (latest().chain.parked === 'command' && KEYBOARD_SIGNALS.includes(signal)) return;
    onAborted?.(signal);
    dispatch({type: 'interrupt'});
  }
  function onExit() {
    terminal?.close();
    close();
  }
  const stopListening = onEndingSignal(onSignal);
  process.on('exit', onExit);
  return () => {
    stopListening();
    process.off('exit', onExit);
  };
}
