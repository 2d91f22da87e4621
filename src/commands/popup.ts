import {writeSync} from 'node:fs';
import {UserError} from '../base/user-error.js';
import type {Options} from '../options/options.js';
import type {Popup} from '../options/table/screen.js';
import {requirePosixShell} from '../platform/shells.js';
import type {PaneFrame} from '../system/popup/exchange.js';
import {hostFinder, type PopupCommand} from '../system/popup/host.js';
import type {Pane} from '../system/popup/pane.js';
import {boxOf, floatingPane, inspectWindow, popupPane} from '../system/popup/tmux.js';
import {zellijPane} from '../system/popup/zellij.js';
import {become} from '../system/shell/become.js';
import {writeOutput} from '../terminal/output.js';
import {openTtyDescriptor} from '../terminal/tty.js';
import {programName, stdinIsTerminal} from './program.js';

const FIRST_TMUX_WITH_FLOATING_PANES = 307;

type Plan = {readonly pane: Pane; readonly hasNativeBorder: boolean; readonly frame?: PaneFrame};

/** Runs the finder in a pane of the multiplexer, as if it had run here. */
export async function runInPane(pane: Pane, guest: Omit<PopupCommand, 'name'>): Promise<number> {
  requirePosixShell('a popup');
  // A suspended finder could never be resumed, since no shell runs in its pane.
  const args = ['--bind=ctrl-z:ignore', ...guest.args, '--no-popup', '--no-height', '--tty-default=/dev/tty'];
  const {status, output, errors, successor} = await hostFinder(pane, {...guest, name: programName(), args});
  if (errors.length > 0) writeSync(2, errors);
  await writeOutput([output]);
  if (successor === undefined) return status;
  const outcome = await become(successor, openTtyDescriptor(undefined));
  if (outcome.error !== undefined) throw new UserError(outcome.error);
  return outcome.status;
}

async function planPopup(popup: Popup, {border, borderLabel}: Options): Promise<Plan> {
  const {TMUX, TMUX_PANE} = process.env;
  const drawsOwnBorder = border !== 'none' && border !== 'line';
  const hasNativeBorder = popup.nativeBorder || !drawsOwnBorder;
  const frameIn = (multiplexer: PaneFrame['multiplexer']) =>
    drawsOwnBorder ? undefined : {multiplexer, label: borderLabel};
  if (!TMUX) return {pane: zellijPane(popup, hasNativeBorder), hasNativeBorder, frame: frameIn('zellij')};

  const window = hasNativeBorder && TMUX_PANE ? await inspectWindow(TMUX_PANE) : undefined;
  if (window && window.version >= FIRST_TMUX_WITH_FLOATING_PANES) {
    return {pane: floatingPane(popup, window), hasNativeBorder, frame: frameIn('tmux')};
  }
  return {pane: popupPane(boxOf(popup), popup.nativeBorder), hasNativeBorder: popup.nativeBorder};
}

/** Sets the finder off from what surrounds it: with a margin inside a native border, or else with a border. */
function framed(args: readonly string[], options: Options, hasNativeBorder: boolean): readonly string[] {
  if (hasNativeBorder) {
    const hasMargin = Object.values(options.margin).some(({amount}) => amount > 0);
    return hasMargin ? args : ['--margin=0,1', ...args];
  }
  return options.borderIsGiven && options.border !== 'line' ? args : [...args, '--border=rounded'];
}

/** `args` are those that gave `options`. */
export async function runPopup(popup: Popup, options: Options, args: readonly string[]): Promise<number> {
  const {pane, hasNativeBorder, frame} = await planPopup(popup, options);
  return runInPane(pane, {
    args: framed(args, options, hasNativeBorder),
    env: process.env,
    frame,
    passesInput: !options.forceTtyIn && !stdinIsTerminal(),
  });
}
