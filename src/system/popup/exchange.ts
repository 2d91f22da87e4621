// A finder in a popup is a second process, started by the multiplexer. It and its caller share only a private folder.
import {join} from 'node:path';
import type {Environment} from '../../base/environment.js';

/** The variable that gives that folder to the finder in the popup. */
export const FOLDER_VARIABLE = 'INKLING_POPUP';

export type Multiplexer = 'tmux' | 'zellij';

/** The frame of a floating pane, which shows the border label in the finder's stead. */
export type PaneFrame = {readonly multiplexer: Multiplexer; readonly label: string};

export type PopupRequest = {
  readonly env: Environment;
  readonly frame: PaneFrame | undefined;
  /** Whether the caller's standard output is a terminal. */
  readonly printsToTerminal?: boolean;
};

export const filesIn = (folder: string) => ({
  script: join(folder, 'start.sh'),
  request: join(folder, 'request.json'),
  /** A named pipe, so that input is passed on as it arrives. */
  input: join(folder, 'input'),
  output: join(folder, 'output'),
  errors: join(folder, 'errors'),
  /** A named pipe that carries the exit status, and ends without one if the pane is closed from outside. */
  status: join(folder, 'status'),
  /** The number of the process group in the pane. */
  group: join(folder, 'group'),
  /** The command of a `become` action, which the caller runs. */
  successor: join(folder, 'successor.json'),
});

export type PopupFiles = ReturnType<typeof filesIn>;

/** `env`, but with the variables that say which pane a process is in taken from `here`. */
export function inPaneOf(here: Environment, env: Environment): Environment {
  const merged = {...env, TMUX_PANE: here.TMUX_PANE, ZELLIJ_PANE_ID: here.ZELLIJ_PANE_ID};
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}
