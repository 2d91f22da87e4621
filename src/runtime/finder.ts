import type {Options} from '../options/options.js';
import type {Effect, Ending} from '../state/effects.js';
import {initialState} from '../state/initial.js';
import {isPreviewEffect} from '../state/preview/preview.js';
import {withColorScheme} from '../system/color-scheme.js';
import type {Environment} from '../system/programs.js';
import {createShell, type Prepared, type Shell, type ShellSettings} from '../system/shell.js';
import type {Terminal} from '../terminal/types.js';
import {Mistake} from '../text/mistake.js';
import {backgroundRunner} from './shell/background.js';
import {blockingRunner, type Callback} from './shell/blocking.js';
import {engineFor} from './list/engines.js';
import {recall} from './history.js';
import {infoRunner} from './shell/info.js';
import {listRunner} from './list/runner.js';
import {previewRunner} from './preview/runner.js';
import type {PreviewRenderer} from './preview/tasks.js';
import {startReload} from './list/reload.js';
import {defaultSource, type Source} from './list/sources.js';
import {createStore, type RunningStore} from './store.js';
import {timers} from './timers.js';

/** What a finder gets from the program that it runs in. */
export type Host = {
  /** Without one, only `--select-1` and `--exit-0` can bring an answer. */
  readonly terminal: Terminal | undefined;
  readonly env: Environment;
  /** Without one, the list comes from `$FZF_DEFAULT_COMMAND` or the walker. */
  readonly source: Source | undefined;
  readonly become?: ShellSettings['become'];
  readonly render?: PreviewRenderer | undefined;
  readonly call?: Callback;
  /** Called only once there is something to draw. */
  readonly loadScreen: () => StartDrawing | Promise<StartDrawing>;
};

/** Gives the way to stop. */
type StartDrawing = (finder: Finder, terminal: Terminal) => () => void;

export type Conclusion = Ending | {readonly kind: 'become'; readonly query: string; readonly prepared: Prepared};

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

/** Wires the store to the owners of the outside world: effects go out to them, and events come back. */
export async function createFinder(given: Options, host: Host): Promise<Finder> {
  const {env} = host;
  const options = withColorScheme(given, env);
  const surroundings = {
    size: host.terminal?.size(),
    top: host.terminal?.top(),
    history: await recall(options),
    hasRenderer: host.render !== undefined,
  };
  const store = createStore(initialState(options, surroundings), perform, fail);
  const createEngine = await engineFor(options);
  const server = options.listen && (await startServer(options.listen, env, store));
  const outcome = settleable<Conclusion>();
  let hide: (() => void) | undefined;
  let lastInputAt = Date.now();

  const shell = withVariables(createShell({withShell: options.withShell, env, become: host.become}), () => {
    const idle = Math.max(0, Date.now() - lastInputAt);
    return {...server?.environment, FZF_IDLE_TIME: String(Math.floor(idle / 1000)), FZF_IDLE_TIME_MS: String(idle)};
  });
  const {dispatch} = store;
  const context = {options, env, shell, terminal, dispatch, fail};
  const list = listRunner(context, createEngine);
  const blocking = blockingRunner({
    ...context,
    call: host.call,
    onBecome: (prepared, query) => conclude({kind: 'become', query, prepared}),
  });
  const background = backgroundRunner(context);
  const info = infoRunner(context);
  const preview = previewRunner({...context, render: host.render, cellHeight: () => terminal().cellHeight()});
  const clocks = timers(dispatch);

  function terminal(): Terminal {
    if (host.terminal === undefined) throw new Mistake('there is more than one answer, and no terminal to choose on');
    return host.terminal;
  }

  function open() {
    terminal().listen({
      onInput(inputs) {
        lastInputAt = Date.now();
        store.dispatchAll(inputs);
      },
      onResize: size => dispatch({type: 'resize', size}),
      onPlaced: top => dispatch({type: 'placed', top}),
      onHangUp: () => dispatch({type: 'interrupt'}),
    });
    clocks.startIntervals(store.latest().keymap);
  }

  async function show() {
    const startDrawing = await host.loadScreen();
    if (!store.isStopped()) hide = startDrawing(finder, terminal());
  }

  function perform(effect: Effect): void {
    if (isPreviewEffect(effect)) return preview.run(effect);
    switch (effect.type) {
      case 'open':
        return open();
      case 'show':
        return void show().catch(fail);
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
        return clocks.startWait();
      case 'bell':
      case 'repaint':
      case 'suspend':
        return terminal()[effect.type]();
      case 'end':
        return conclude(effect.ending);
    }
  }

  function stop() {
    for (const owner of [store, list, blocking, background, info, preview, clocks]) owner.stop();
    server?.close();
    hide?.();
    hide = undefined;
  }

  function conclude(conclusion: Conclusion) {
    stop();
    outcome.resolve(conclusion);
  }

  function fail(error: unknown) {
    stop();
    outcome.reject(error);
  }

  function run() {
    const atStart = startReload(store.latest());
    if (atStart === undefined) list.read(host.source ?? defaultSource(options, env, shell));
    else list.reload(atStart);
    dispatch({type: 'launch'});
    return outcome.promise;
  }

  function close() {
    stop();
    shell.close();
    list.close();
  }

  const become: Finder['become'] = (prepared, tty) => {
    list.close();
    return shell.become(prepared, tty);
  };

  const finder = {store, run, fail, become, close};
  return finder;
}

async function startServer(address: NonNullable<Options['listen']>, env: Environment, store: RunningStore) {
  const [{listen}, {remoteControl}] = await Promise.all([import('../system/server.js'), import('./remote.js')]);
  return listen({...address, apiKey: env.FZF_API_KEY}, remoteControl(store));
}

/** Adds the variables that only the runtime knows to those of every command from the reducer. */
const withVariables = (shell: Shell, variables: () => Record<string, string>): Shell => ({
  ...shell,
  prepare: command =>
    shell.prepare(
      typeof command === 'string' ? command : {...command, environment: {...command.environment, ...variables()}},
    ),
});

/** `Promise.withResolvers`, which Node 20 lacks. */
function settleable<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return {promise, resolve, reject};
}
