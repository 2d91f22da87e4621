import type {Environment} from '../base/environment.js';
import {settleable} from '../base/settleable.js';
import {withVariables} from '../grammar/command.js';
import type {Options} from '../options/options.js';
import type {Effect, Ending} from '../state/effects.js';
import {initialState} from '../state/initial.js';
import {isPreviewEffect} from '../state/preview/preview.js';
import {withColorScheme} from '../system/color-scheme.js';
import {createShell, type Shell, type ShellSettings} from '../system/shell/shell.js';
import {loadHistory} from './history.js';
import {engineFor} from './list/engines.js';
import {reloadAtStart} from './list/reload.js';
import {listRunner} from './list/runner.js';
import {defaultSource, type Source} from './list/sources.js';
import {previewRunner} from './preview/runner.js';
import type {PreviewRenderer} from './preview/tasks.js';
import {backgroundRunner} from './shell/background.js';
import {blockingRunner, type Callback, type Succession} from './shell/blocking.js';
import {infoRunner} from './shell/info.js';
import {createStore, type RunningStore} from './store.js';
import {terminalRunner, type TerminalHost} from './terminal.js';
import {timerRunner} from './timers.js';

/** What a finder gets from the program that it runs in. */
export type Host = TerminalHost & {
  readonly env: Environment;
  /** Without one, the list comes from `$FZF_DEFAULT_COMMAND` or the walker. */
  readonly source: Source | undefined;
  readonly become?: ShellSettings['become'];
  readonly render?: PreviewRenderer | undefined;
  readonly call?: Callback;
};

export type Conclusion = Ending | Succession;

export type Finder = {
  readonly store: RunningStore;
  /** Reads the input and runs the first events. It settles once the finder has stopped. */
  readonly run: () => Promise<Conclusion>;
  /** Stops the finder with an error. */
  readonly fail: (error: unknown) => void;
  /** Lets go of everything, and hands the process over to a command. */
  readonly become: Shell['become'];
  /** Lets go of everything, at once. The items of the conclusion cannot be read afterwards. */
  readonly close: () => void;
};

/** Each runner owns one kind of outside resource. Effects go out to it, and events come back. */
type Runners = {
  readonly list: ReturnType<typeof listRunner>;
  readonly blocking: ReturnType<typeof blockingRunner>;
  readonly background: ReturnType<typeof backgroundRunner>;
  readonly info: ReturnType<typeof infoRunner>;
  readonly preview: ReturnType<typeof previewRunner>;
  readonly timers: ReturnType<typeof timerRunner>;
  readonly terminal: ReturnType<typeof terminalRunner>;
};

/** Wires the store to the runners. */
export async function createFinder(given: Options, host: Host): Promise<Finder> {
  const {env} = host;
  const options = withColorScheme(given, env);
  const store = createStore(
    await firstState(options, host),
    effect => perform(effect, runners, {conclude, fail}),
    fail,
  );
  const createEngine = await engineFor(options);
  const server = options.listen && (await startServer(options.listen, env, store));
  const terminal = terminalRunner(host, store, fail);
  const shell = shellFor(options, host, () => ({...server?.environment, ...terminal.idleVariables()}));
  const context = {options, env, shell, dispatch: store.dispatch, fail};
  const runners: Runners = {
    list: listRunner(context, createEngine),
    blocking: blockingRunner({...context, terminal: terminal.device, call: host.call, onBecome: conclude}),
    background: backgroundRunner(context),
    info: infoRunner(context),
    preview: previewRunner({...context, render: host.render, cellHeight: () => terminal.device().cellHeight()}),
    timers: timerRunner(store),
    terminal,
  };
  const {list} = runners;
  const outcome = settleable<Conclusion>();

  function stop() {
    for (const owner of [store, ...Object.values(runners)]) owner.stop();
    server?.close();
  }

  function conclude(conclusion: Conclusion) {
    stop();
    outcome.resolve(conclusion);
  }

  function fail(error: unknown) {
    stop();
    outcome.reject(error);
  }

  return {
    store,
    fail,
    run() {
      const atStart = reloadAtStart(store.latest());
      if (atStart === undefined) list.read(host.source ?? defaultSource(options, env, shell));
      else list.reload(atStart);
      store.dispatch({type: 'launch'});
      return outcome.promise;
    },
    become(prepared, tty) {
      list.close();
      return shell.become(prepared, tty);
    },
    close() {
      stop();
      shell.close();
      list.close();
    },
  };
}

type Exits = {readonly conclude: (ending: Ending) => void; readonly fail: Finder['fail']};

/** Hands an effect to its runner. */
function perform(effect: Effect, runners: Runners, {conclude, fail}: Exits): void {
  const {list, blocking, background, info, preview, timers, terminal} = runners;
  if (isPreviewEffect(effect)) return preview.run(effect);
  switch (effect.type) {
    case 'open':
      terminal.listen();
      return timers.startIntervals();
    case 'show':
      return void terminal.show().catch(fail);
    case 'search':
      return list.search(effect.request);
    case 'reload':
      return list.reload(effect);
    case 'execute':
    case 'execute-silent':
    case 'become':
    case 'call':
    case 'transform':
      return void blocking.run(effect).catch(fail);
    case 'transform-in-background':
      return background.run(effect);
    case 'cancel-background':
      return background.stop();
    case 'info-command':
      return info.run(effect.command);
    case 'start-wait-timer':
      return timers.startWait();
    case 'bell':
    case 'repaint':
    case 'suspend':
      return terminal.device()[effect.type]();
    case 'end':
      return conclude(effect.ending);
  }
}

const firstState = async (options: Options, {terminal, render}: Host) =>
  initialState(options, {
    size: terminal?.size(),
    top: terminal?.top(),
    history: await loadHistory(options),
    hasRenderer: render !== undefined,
  });

async function startServer(address: NonNullable<Options['listen']>, env: Environment, store: RunningStore) {
  const [{listen}, {remoteControl}] = await Promise.all([import('../system/server/server.js'), import('./remote.js')]);
  return listen({...address, apiKey: env.FZF_API_KEY}, remoteControl(store));
}

/** A shell that adds the variables which only the runtime knows to those of every command from the reducer. */
function shellFor({withShell}: Options, {env, become}: Host, variables: () => Record<string, string>): Shell {
  const shell = createShell({withShell, env, become});
  return {
    ...shell,
    prepare: command => shell.prepare(typeof command === 'string' ? command : withVariables(command, variables())),
  };
}
