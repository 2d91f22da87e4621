import type {Environment} from '../../base/environment.js';
import type {Command} from '../../grammar/command.js';
import type {Options} from '../../options/options.js';
import type {Identity, InputOptions, Intake, Walk} from '../../search/types.js';
import type {Shell} from '../../system/shell/shell.js';
import type {WalkSettings} from '../../system/walker/walker.js';
import {toBytes, toByteString} from '../../text/byte-string.js';

/** Writes one input into the engine, and returns a function that stops it early. */
export type Source = (open: OpenIntake, report: SourceReport) => () => void;

/** Opens the engine's next input. With an identity, marks follow their items into it. */
export type OpenIntake = (
  settings?: Omit<InputOptions, 'sync' | 'generation'> & {readonly identity?: Identity},
) => Intake;

type SourceReport = {
  /** The command has ended with a status other than 0. */
  readonly failed: (command: string) => void;
  /** The input could not be read to its end. */
  readonly stopped: (message: string) => void;
  readonly passedOver?: WalkSettings['onPassedOver'];
};

export const commandSource =
  (shell: Shell, command: Command | string): Source =>
  (open, report) => {
    const intake = open();
    const prepared = shell.prepare(command);
    const job = shell.start(prepared, {output: 'stream', onData: intake.write, killable: true});
    let isStopped = false;
    void job.done.then(({status, error}) => {
      if (isStopped) return;
      if (error !== undefined) report.stopped(error);
      if (status !== 0) report.failed(prepared.text);
      intake.end();
    });
    return () => {
      isStopped = true;
      job.kill();
    };
  };

export const descriptorSource =
  (descriptor: number, onEnd?: () => void): Source =>
  (open, report) =>
    open().readFrom(descriptor, error => {
      if (error !== undefined) report.stopped(`cannot read the input: ${error.message}`);
      // After the frame that shows the whole list.
      if (onEnd !== undefined) setImmediate(onEnd);
    }).stop;

export const walkerSource =
  (settings: WalkSettings & Pick<Options, 'filter'>): Source =>
  (open, report) => {
    const [first, ...others] = settings.walkerRoot;
    const isRelative = settings.browse === true && settings.filter === undefined && others.length === 0;
    const passedOver: Walk['passedOver'][number][] = [];
    const intake = open({read0: true, walk: {root: isRelative ? toByteString(first ?? '') : undefined, passedOver}});
    const onPassedOver = report.passedOver ?? ((folder, reason) => passedOver.push({folder, reason}));
    const job = import('../../system/walker/walker.js').then(({walk}) =>
      walk({...settings, isRelative, onPassedOver}, intake.write),
    );
    void job.then(({done}) => done).then(intake.end);
    return () => void job.then(({kill}) => kill());
  };

/** A source of items that are already in memory. They may hold line breaks. */
export const textSource =
  (items: readonly (string | Uint8Array)[]): Source =>
  open => {
    const intake = open({read0: true});
    intake.write(toBytes(items.map(item => `${toByteString(item)}\0`).join('')));
    intake.end();
    return () => undefined;
  };

/** Delays the start of a source, so that it never starts if another replaces it first. */
export const debounced =
  (source: Source, milliseconds: number): Source =>
  (open, report) => {
    let stop: (() => void) | undefined;
    const timer = setTimeout(() => (stop = source(open, report)), milliseconds);
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  };

/** Where the list comes from when nothing is piped in. */
export const defaultSource = (options: Options, env: Environment, shell: Shell): Source =>
  env.FZF_DEFAULT_COMMAND ? commandSource(shell, env.FZF_DEFAULT_COMMAND) : walkerSource({...options, env});
