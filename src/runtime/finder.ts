import type {Environment} from '../base/environment.js';
import {withVariables} from '../grammar/command.js';
import type {Options} from '../options/options.js';
import {withColorScheme} from '../system/color-scheme.js';
import {createShell, type Shell, type ShellSettings} from '../system/shell/shell.js';
import {createController, type Controller} from './controller.js';
import {engineFor} from './list/engines.js';
import type {GrepSources} from './list/grep-source.js';
import {reloadSources} from './list/reload.js';
import type {ListProvider, SourceRequest} from './list/runner.js';
import {defaultSource, type Source} from './list/sources.js';
import {loadHistory} from './persistence.js';
import type {PreviewRenderer} from './preview/tasks.js';
import {shellRunner} from './shell/runner.js';
import {terminalRunner, type TerminalHost} from './terminal.js';

/** What a finder gets from the program that it runs in. */
export type Host = TerminalHost & {
  readonly env: Environment;
  /** Without one, the list comes from `$FZF_DEFAULT_COMMAND` or the walker. */
  readonly source?: Source | undefined;
  /** Replaces `source`, and serves every reload too. */
  readonly list?: ListProvider;
  readonly become?: ShellSettings['become'];
  readonly render?: PreviewRenderer | undefined;
  readonly printsToTerminal?: boolean;
};

/** A controller with a terminal, a shell and perhaps a server attached. */
export type Finder = Controller & Pick<ReturnType<typeof shellRunner>, 'become'>;

export async function createFinder(given: Options, host: Host): Promise<Finder> {
  const {env} = host;
  const options = withColorScheme(given, env);
  const shell = shellFor(options, host, () => ({...server?.environment, ...terminal.idleVariables()}));
  const grep = options.grep && (await import('./list/grep-source.js')).grepSources(env);
  const controller = createController(options, {
    list: host.list ?? ownList(options, host, shell, grep),
    createEngine: await engineFor(options),
    history: await loadHistory(options),
    size: host.terminal?.size(),
    top: host.terminal?.top(),
  });
  const terminal = terminalRunner(host, controller);
  const commands = shellRunner(controller, {...host, shell, terminal: terminal.device});
  const server = options.listen && (await startServer(options.listen, env, controller));
  controller.attach(commands);
  controller.attach(terminal);
  if (grep) controller.attach({stop: grep.close});
  if (server) controller.attach({stop: server.close});
  return {...controller, become: commands.become};
}

/** The command's list: what is piped in, or the hits of `--grep`, and whatever a reload brings later. */
function ownList(options: Options, {env, source}: Host, shell: Shell, grep: GrepSources | undefined): ListProvider {
  const reloadSource = reloadSources({options, env, shell});
  function sourceFor(request: SourceRequest): Source {
    if (request.from === 'query' && grep) return grep.sourceFor(request.command.query, request.options, request.sync);
    return request.from === 'host' ? (source ?? defaultSource(options, env, shell)) : reloadSource(request);
  }
  return {sourceFor, listsByQuery: grep !== undefined};
}

async function startServer(address: NonNullable<Options['listen']>, env: Environment, controller: Controller) {
  const [{listen}, {remoteControl}] = await Promise.all([import('../system/server/server.js'), import('./remote.js')]);
  return listen({...address, apiKey: env.FZF_API_KEY}, remoteControl(controller));
}

/** A shell that gives each of the reducer's commands the variables that only the runtime knows, such as `$FZF_PORT`. */
function shellFor({withShell}: Options, {env, become}: Host, variables: () => Record<string, string>): Shell {
  const shell = createShell({withShell, env, become});
  return {
    ...shell,
    prepare: command => shell.prepare(typeof command === 'string' ? command : withVariables(command, variables())),
  };
}
