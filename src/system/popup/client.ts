import {execFile} from 'node:child_process';
import {UserError} from '../../base/user-error.js';
import {firstLineOf} from '../../text/lines.js';
import type {Multiplexer} from './exchange.js';

/** Runs a command of the multiplexer, and gives what it prints. */
export const ask = (multiplexer: Multiplexer, args: readonly string[]): Promise<string> =>
  new Promise((resolve, reject) => {
    execFile(multiplexer, args, (error, output, complaint) => {
      if (error?.code === 'ENOENT') reject(new UserError(`cannot run ${multiplexer}: no such program`));
      // A popup that is closed from outside also gives a status, but no complaint.
      else if (error && complaint !== '') reject(new UserError(`${multiplexer}: ${firstLineOf(complaint.trim())}`));
      else resolve(output.trim());
    });
  });
