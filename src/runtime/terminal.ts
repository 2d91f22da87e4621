import {Mistake} from '../base/mistake.js';
import type {Terminal} from '../terminal/types.js';
import type {RunningStore} from './store.js';

export type Stage = {
  readonly store: RunningStore;
  readonly terminal: Terminal;
  readonly fail: (error: unknown) => void;
};

/** Draws every state of the store from now on. Returns the way to stop. */
type StartDrawing = (stage: Stage) => () => void;

export type TerminalHost = {
  /** Without one, only `--select-1` and `--exit-0` can bring an answer. */
  readonly terminal: Terminal | undefined;
  /** Called only once there is something to draw. */
  readonly loadScreen: () => StartDrawing | Promise<StartDrawing>;
};

/** Passes what happens at the terminal to the store, and has the store drawn there. */
export function terminalRunner(host: TerminalHost, store: RunningStore, fail: Stage['fail']) {
  const {dispatch} = store;
  let stopDrawing: (() => void) | undefined;
  let lastInputAt = Date.now();

  function device(): Terminal {
    if (host.terminal === undefined) throw new Mistake('there is more than one answer, and no terminal to choose on');
    return host.terminal;
  }

  return {
    device,
    listen(): void {
      device().listen({
        onInput(inputs) {
          lastInputAt = Date.now();
          store.dispatchAll(inputs);
        },
        onResize: size => dispatch({type: 'resize', size}),
        onPlaced: top => dispatch({type: 'placed', top}),
        onHangUp: () => dispatch({type: 'interrupt'}),
      });
    },
    async show(): Promise<void> {
      const startDrawing = await host.loadScreen();
      if (!store.isStopped()) stopDrawing = startDrawing({store, terminal: device(), fail});
    },
    idleVariables(): Record<string, string> {
      const idle = Math.max(0, Date.now() - lastInputAt);
      return {FZF_IDLE_TIME: String(Math.floor(idle / 1000)), FZF_IDLE_TIME_MS: String(idle)};
    },
    stop(): void {
      stopDrawing?.();
      stopDrawing = undefined;
    },
  };
}
