import type {Environment} from '../base/environment.js';
import {withVariables} from '../grammar/command.js';
import type {Options} from '../options/options.js';
import {withColorScheme} from '../system/color-scheme.js';
import {createShell, type Shell, type ShellSettings} from '../system/shell/shell.js';
import {createController, type Controller} from './controller.js';
import {loadHistory} from './history.js';
import {engineFor} from './list/engines.js';
import {reloadSources} from './list/reload.js';
import type {List, SourceRequest} from './list/runner.js';
import {defaultSource, type Source} from './list/sources.js';
import type {PreviewRenderer} from './preview/tasks.js';
import {shellRunner} from './shell/runner.js';
import {terminalRunner, type TerminalHost} from './terminal.js';

/** What a finder gets from the program that it runs in. */
export type Host = TerminalHost & {
  readonly env: Environment;
  /** Without one, the list comes from `$FZF_DEFAULT_COMMAND` or the walker. */
  readonly source: Source | undefined;
  /** Makes the list from the query. With one, the finder starts that way. */
  readonly listFor?: ((request: SourceRequest) => Source) | undefined;
  /** Replaces `source` and `listFor`, and serves every reload too. */
  readonly list?: List;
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
  const listFor: Host['listFor'] =
    grep && (request => grep.sourceFor(request.command.query, request.options, request.sync));
  const controller = createController(options, {
    list: host.list ?? listOf(options, {listFor, ...host}, shell),
    createEngine: await engineFor(options),
    history: await loadHistory(options),
    size: host.terminal?.size(),
    top: host.terminal?.top(),
    hasRenderer: host.render !== undefined,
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

function listOf(options: Options, {env, source, listFor}: Host, shell: Shell): List {
  const reloadSource = reloadSources({options, env, shell});
  function sourceFor(request: SourceRequest): Source {
    if (request.from === 'query' && listFor !== undefined) return listFor(request);
    return request.from === 'host' ? (source ?? defaultSource(options, env, shell)) : reloadSource(request);
  }
  return {sourceFor, listsByQuery: listFor !== undefined};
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
