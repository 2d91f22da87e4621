// What the popups of tmux and Zellij have in common.
import {execFile} from 'node:child_process';
import {UserError} from '../../base/user-error.js';
import type {Extent} from '../../grammar/numbers.js';
import {firstLineOf} from '../../text/lines.js';
import type {Multiplexer} from './exchange.js';

/** A way to run a command in a new popup or pane. */
export type Pane = {
  /** Rejects with a `UserError` if the multiplexer refuses. */
  readonly open: (command: readonly string[]) => Promise<void>;
  /** Whether `open` settles only when the pane has closed. */
  readonly blocks: boolean;
  /** Puts back what opening changed. */
  readonly restore?: () => Promise<void>;
};

export type Placement = {
  readonly position: 'center' | 'up' | 'down' | 'left' | 'right';
  /** With the border. */
  readonly width: Extent;
  readonly height: Extent;
};

/** Both multiplexers move a popup that would stick out back in, so this is the last row or column. */
export const FAR_EDGE = '9999';

/** They take whole percentages only. */
export const formatExtent = ({amount, isPercent}: Extent): string => `${Math.round(amount)}${isPercent ? '%' : ''}`;

/** Runs a command of the multiplexer, and gives what it prints. */
export const ask = (multiplexer: Multiplexer, args: readonly string[]): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(multiplexer, args, (error, output, errors) => {
      if (error?.code === 'ENOENT') reject(new UserError(`cannot run ${multiplexer}: no such program`));
      // A popup that is closed from outside also gives a status, but no message.
      else if (error && errors !== '') reject(new UserError(`${multiplexer}: ${firstLineOf(errors.trim())}`));
      else resolve(output.trim());
    });
  });
