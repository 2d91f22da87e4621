import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {loadNow} from '../../base/load-now.js';
import {stripAnsi} from '../../text/ansi.js';
import type {JobResult} from '../job.js';
import type {Launch} from '../shell/launch.js';
import {filesIn, inPaneOf, type Multiplexer, type PopupRequest} from './exchange.js';

/** What a finder in a popup leaves to the process that opened it, or to the multiplexer. */
export type EnclosingPopup = {
  readonly become: (launch: Launch) => Promise<JobResult>;
  readonly printsToTerminal: boolean;
  /** Costs nothing if the label is the same as before. */
  readonly setLabel: (label: string) => void;
};

/** tmux expands `#` in a title, and takes a final `;` for the end of the command. */
const literalForTmux = (text: string): string => text.replaceAll('#', '##').replace(/;$/, '\\;');

function showLabel(multiplexer: Multiplexer, label: string): void {
  const text = stripAnsi(label);
  const args =
    multiplexer === 'tmux'
      ? ['select-pane', '-t', process.env.TMUX_PANE ?? '', '-T', literalForTmux(text)]
      : ['action', 'rename-pane', '--', text];
  // Synchronous, so that two labels cannot overtake each other.
  loadNow('node:child_process').spawnSync(multiplexer, args, {stdio: 'ignore', timeout: 1000});
}

/** Swaps the multiplexer's environment for the caller's. */
export function enterPopup(folder: string): EnclosingPopup {
  const files = filesIn(folder);
  const {env, frame, printsToTerminal = false} = JSON.parse(readFileSync(files.request, 'utf8')) as PopupRequest;
  // An environment may hold secrets.
  rmSync(files.request);

  const callers = inPaneOf(process.env, env);
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, callers);

  let shownLabel: string | undefined;
  function setLabel(label: string) {
    if (frame && label !== shownLabel) showLabel(frame.multiplexer, label);
    shownLabel = label;
  }
  if (frame) setLabel(frame.label);
  return {
    setLabel,
    printsToTerminal,
    become(launch) {
      writeFileSync(files.successor, JSON.stringify(launch));
      return Promise.resolve({status: 0});
    },
  };
}
