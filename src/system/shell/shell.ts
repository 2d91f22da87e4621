import type {Environment} from '../../base/environment.js';
import {lazy} from '../../base/lazy.js';
import type {Command} from '../../grammar/command.js';
import type {TtyDescriptors} from '../../platform/console.js';
import {findProgram, findTool} from '../../platform/programs.js';
import {chooseShell} from '../../platform/shells.js';
import type {Job, JobResult} from '../job.js';
import {removeQuietly} from '../temporary.js';
import {become, runInOurPlace} from './become.js';
import {
  CANNOT_RUN,
  cannotStart,
  NOT_FOUND,
  startChild,
  startOnTerminal,
  type CommandJob,
  type StartOptions,
} from './child.js';
import {withCommand, type Launch} from './launch.js';
import {createPipeSupply} from './pipes.js';
import {prepare, prepareCall, type Call, type Expanded} from './prepare.js';

export type Prepared = Expanded & {
  /** Removes the files of a command that will not be run after all. */
  readonly discard: () => void;
};

/** Owns every child process and temporary file of one finder. Nothing here throws: a failure is a `JobResult`. */
export type Shell = {
  readonly prepare: (command: Command | string) => Prepared;
  readonly prepareCall: (call: Call) => Prepared;
  readonly start: (prepared: Prepared, options: StartOptions) => CommandJob;
  /** Gives a command the terminal as its input and both outputs. */
  readonly interact: (prepared: Prepared, tty: TtyDescriptors) => Promise<JobResult>;
  /** Closes this shell and hands the process over. It may never return, so all else has to be cleaned up before. */
  readonly become: (prepared: Prepared, tty: TtyDescriptors) => Promise<JobResult>;
  /** Ends what still runs and removes all files, at once. */
  readonly close: () => void;
};

export type ShellSettings = {
  /** The program and its first arguments. */
  readonly withShell?: readonly string[] | undefined;
  readonly env: Environment;
  /** Another way to hand the process over, such as a popup's. */
  readonly become?: typeof become | undefined;
};

const doNothing = () => undefined;

const failedJob = (result: JobResult): CommandJob => ({
  done: Promise.resolve(result),
  kill: doNothing,
  pause: doNothing,
  resume: doNothing,
});

export function createShell(settings: ShellSettings): Shell {
  const {env} = settings;
  const usersShell = chooseShell(settings.withShell ?? [], env);
  const program = lazy(() => findProgram(usersShell.argv[0], env));
  const pipes = createPipeSupply(env);
  const jobs = new Set<Job>();
  const withFiles = new Set<Prepared>();

  function tryToStart<J extends Job>(prepared: Prepared, begin: (launch: Launch) => J): J | CommandJob {
    const {argv, syntax} = prepared.shell ?? usersShell;
    const file = prepared.shell === undefined ? program() : findTool(argv[0], env);
    if (file === undefined) return failedJob({status: NOT_FOUND, error: `cannot run ${argv[0]}: no such program`});
    if (prepared.error !== undefined) return failedJob({status: CANNOT_RUN, error: prepared.error});
    try {
      return begin(withCommand({file, argv, env}, syntax, prepared));
    } catch (error) {
      return failedJob(cannotStart(error));
    }
  }

  function track<J extends Job>(job: J, prepared: Prepared): J {
    jobs.add(job);
    void job.done.then(() => {
      jobs.delete(job);
      prepared.discard();
    });
    return job;
  }

  function close() {
    for (const job of jobs) job.kill();
    for (const prepared of withFiles) prepared.discard();
    pipes.close();
  }

  /** Keeps track of a command's files from now on, so that `close` can remove them. */
  function withCleanUp(expanded: Expanded): Prepared {
    const prepared: Prepared = {
      ...expanded,
      discard() {
        if (withFiles.delete(prepared)) prepared.files.forEach(removeQuietly);
      },
    };
    if (prepared.files.length > 0) withFiles.add(prepared);
    return prepared;
  }

  return {
    prepare: command => withCleanUp(prepare(command, usersShell, env)),
    prepareCall: call => withCleanUp(prepareCall(call, env)),
    start(prepared, options) {
      const job = tryToStart(prepared, launch => startChild(launch, options, pipes));
      return track(job, prepared);
    },
    interact(prepared, tty) {
      const job = tryToStart(prepared, launch => startOnTerminal(launch, tty));
      return track(job, prepared).done;
    },
    async become(prepared, tty) {
      // The command's files outlive us: it may hand them on to something that it leaves running.
      withFiles.delete(prepared);
      close();
      // A call is waited for, so that its failure can be reported.
      const handOver = settings.become ?? (prepared.shell === undefined ? become : runInOurPlace);
      const result = await tryToStart(prepared, launch => ({done: handOver(launch, tty), kill: doNothing})).done;
      if (result.error !== undefined || handOver === runInOurPlace) prepared.files.forEach(removeQuietly);
      return result;
    },
    close,
  };
}
