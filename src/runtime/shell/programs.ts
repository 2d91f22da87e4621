import {fileURLToPath} from 'node:url';
import type {Environment} from '../../base/environment.js';
import {messageOf} from '../../base/user-error.js';
import {hidingNodeVariables} from '../../platform/launchers.js';
import {runtimeArguments} from '../../platform/runtime.js';
import {hasPosixShell} from '../../platform/shells.js';
import type {ProgramEffect} from '../../state/effects.js';
import {chosenEditor, editorCall} from '../../system/editor.js';
import type {JobResult} from '../../system/job.js';
import type {Call} from '../../system/shell/prepare.js';
import {toByteString} from '../../text/byte-string.js';

/** What to say if a program has not ended well. */
export type FailureOf = (outcome: JobResult) => string | undefined;

type Program = {readonly call: Call; readonly failureOf: FailureOf};

const ABORTED = 130;

const failure =
  (name: string, ...goodStatuses: number[]): FailureOf =>
  ({status, signal, error}) => {
    const ending = signal ?? `status ${status}`;
    return error ?? (goodStatuses.includes(status) ? undefined : `${name} ended with ${ending}`);
  };

/** The bundles of both the command and the library lie one folder below this script. */
const ownScript = () => fileURLToPath(new URL('../cli.js', import.meta.url));

/** The program for an effect, or why there is none. */
export function programFor(effect: ProgramEffect, env: Environment): Program | string {
  if (effect.type === 'grep-folder') {
    const self = [process.execPath, ...runtimeArguments, ownScript()].map(toByteString);
    const args = [...self, 'grep', ...effect.args, '--', '--no-popup'];
    const command = hasPosixShell ? hidingNodeVariables(env) : '';
    return {call: {command, args}, failureOf: failure('grep', 0, ABORTED)};
  }
  const editor = chosenEditor(env);
  if (editor.isMissing) return `cannot run the editor ${editor.name}: no such program`;
  try {
    return {call: editorCall(editor, effect.targets, env), failureOf: failure(`the editor ${editor.name}`, 0)};
  } catch (error) {
    return `cannot write the quickfix list: ${messageOf(error)}`;
  }
}
