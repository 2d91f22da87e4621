import {fullVersion} from '../../base/version.js';
import {inspectWindow, popupPane, splitPane} from '../../system/popup/tmux.js';
import {runInPane} from '../popup.js';
import {print, programName, stdinIsTerminal} from '../program.js';
import {runWithOptions} from '../run.js';
import {parseTmuxArgs, type TmuxRequest} from './arguments.js';

const FIRST_TMUX_WITH_BORDERLESS_POPUPS = 303;

const usage = (command: string) => `Usage: ${command} [LAYOUT] [--] [FINDER OPTIONS]

Inside tmux, runs the finder in a new pane or popup. Outside, the layout is ignored.
A SIZE is a number of cells, or a percentage such as 40%.

  -d, -u, -l, -r [SIZE]  Split: below (the default), above, left or right; 50% by default
  -p [SIZE[,SIZE]]       Open a popup of this width and height; 50% by default
  -w SIZE, -h SIZE       The popup's width, and its height
  -x COLUMN, -y ROW      The popup's position, as tmux's display-popup takes it
  -                      Ignore standard input
  --                     End the layout, for the finder's own -d and -x
`;

/** Runs the finder in a new pane or popup of the tmux that we are in. */
async function runInTmux({split, popup, ignoresInput, finderArgs}: TmuxRequest): Promise<number> {
  const window = await inspectWindow(process.env.TMUX_PANE);
  const guest = {
    args: finderArgs,
    env: process.env,
    frame: undefined,
    passesInput: !ignoresInput && !stdinIsTerminal(),
  };
  if (!popup) return runInPane(splitPane(split, window), guest);
  if (window.version < FIRST_TMUX_WITH_BORDERLESS_POPUPS) return runInPane(popupPane(popup, true), guest);
  // In front of the user's defaults, so that a style among those wins.
  const env = {...process.env, FZF_DEFAULT_OPTS: `--border ${process.env.FZF_DEFAULT_OPTS ?? ''}`};
  return runInPane(popupPane(popup, false), {...guest, env});
}

/** Does the job of fzf's `fzf-tmux`. */
export async function run(args: readonly string[]): Promise<number> {
  const request = parseTmuxArgs(args);
  if (request.print === undefined) return process.env.TMUX ? runInTmux(request) : runWithOptions(request.finderArgs);
  const command = programName() === 'fzf-tmux' ? 'fzf-tmux' : `${programName()} tmux`;
  return print(request.print === 'help' ? usage(command) : `fzf-tmux (with fzf ${fullVersion})\n`);
}
