import {UserError} from '../base/user-error.js';
import type {Terminal} from '../terminal/types.js';
import type {Controller} from './controller.js';
import type {Frames} from './frames.js';
import type {Runner} from './runner.js';

/** How many turns of the event loop it takes to read a short, complete input to its end and search it. */
const TURNS_TO_READ = 5;

export type DrawingContext = {
  readonly store: Frames;
  readonly terminal: Terminal;
  readonly fail: (error: unknown) => void;
};

/** Draws every state of the store from now on. Returns a function that stops drawing. */
type StartDrawing = (context: DrawingContext) => () => void;

export type TerminalHost = {
  /** Without one, only `--select-1` and `--exit-0` can bring an answer. */
  readonly terminal: Terminal | undefined;
  /** Called only once there is something to draw. */
  readonly loadScreen: () => StartDrawing | Promise<StartDrawing>;
};

/** The runner that turns the terminal's input into events, and has each frame drawn there. */
export function terminalRunner(host: TerminalHost, controller: Controller) {
  const {dispatch, fail} = controller;
  let stopDrawing: (() => void) | undefined;
  let lastInputAt = Date.now();
  let hasHadInput = false;

  function device(): Terminal {
    if (host.terminal === undefined) throw new UserError('there is more than one answer, and no terminal to choose on');
    return host.terminal;
  }

  function listen() {
    device().listen({
      onInput(inputs) {
        lastInputAt = Date.now();
        hasHadInput = true;
        controller.dispatchAll(inputs);
      },
      onResize: size => dispatch({type: 'resize', size}),
      onPlaced: top => dispatch({type: 'placed', top}),
      onHangUp: () => dispatch({type: 'interrupt'}),
    });
  }

  async function show() {
    const startDrawing = await host.loadScreen();
    // Input that came meanwhile is read and searched first, which spares a short list the frame without its items.
    for (let turn = 0; turn < TURNS_TO_READ && controller.latest().search.source.reading; turn++) {
      await new Promise(resolve => setImmediate(resolve));
    }
    if (controller.isStopped()) return;
    stopDrawing = startDrawing({store: controller, terminal: device(), fail});
    // Keys that were typed while the screen was loading are read in the next whole turn of the event loop.
    setImmediate(() => setImmediate(() => hasHadInput || dispatch({type: 'drawn'})));
  }

  const runner: Runner = {
    handlers: {
      open: listen,
      show: () => void show().catch(fail),
      bell: () => device().bell(),
      repaint: () => device().repaint(),
      suspend: () => device().suspend(),
    },
    stop() {
      stopDrawing?.();
      stopDrawing = undefined;
    },
  };

  function idleVariables(): Record<string, string> {
    const idle = Math.max(0, Date.now() - lastInputAt);
    return {FZF_IDLE_TIME: String(Math.floor(idle / 1000)), FZF_IDLE_TIME_MS: String(idle)};
  }

  return {...runner, device, idleVariables};
}
