import {once} from 'node:events';
import {rmSync} from 'node:fs';
import type {AddressInfo, Server, Socket} from 'node:net';
import {loadNow} from '../../base/load-now.js';
import {onEndingSignal} from '../../base/signals.js';
import {messageOf, UserError} from '../../base/user-error.js';
import {MAX_SOCKET_PATH_BYTES} from '../../platform/files.js';
import {createRequestParser, formatResponse, type HttpRequest, type HttpResponse, type ParseResult} from './http.js';
import {answer, refusal, type RouteHandlers} from './routes.js';

type TcpAddress = {readonly host: string; readonly port: number};
type Address = TcpAddress | {readonly socket: string};

type ServerSettings = {
  readonly address: Address;
  readonly unsafe: boolean;
  readonly apiKey: string | undefined;
};

type Listener = {
  /** `FZF_PORT` or `FZF_SOCK`, for child processes. */
  readonly environment: Readonly<Record<string, string>>;
  /** Drops all connections and removes the socket's file, at once. */
  readonly close: () => void;
};

const REQUEST_TIME_MS = 10_000;
const MAX_CONNECTIONS = 256;
const OWNER_ONLY_MASK = 0o177;

const isLocal = (address: Address) => 'socket' in address || ['localhost', '127.0.0.1'].includes(address.host);
const nameOf = (address: Address) => ('socket' in address ? address.socket : `${address.host}:${address.port}`);

/** One request and its answer. */
function serve(connection: Socket, respond: (request: HttpRequest) => Promise<HttpResponse>): void {
  const parser = createRequestParser();
  const onData = (bytes: Buffer) => {
    const parsed = parser.push(bytes);
    if (parsed !== undefined) void conclude(parsed);
  };
  const giveUp = () => void conclude(parser.end());
  const deadline = setTimeout(giveUp, REQUEST_TIME_MS);
  async function conclude(parsed: ParseResult) {
    clearTimeout(deadline);
    // Keep reading and discarding: closing with bytes unread would reset the connection and lose the answer.
    connection.off('data', onData).off('end', giveUp).resume();
    connection.end(formatResponse('error' in parsed ? refusal(400, parsed.error) : await respond(parsed)));
    connection.setTimeout(REQUEST_TIME_MS, () => connection.destroy());
  }
  connection.on('data', onData).on('end', giveUp);
  connection.on('error', () => connection.destroy()).on('close', () => clearTimeout(deadline));
}

async function isAnswering(path: string): Promise<boolean> {
  const probe = loadNow('node:net').connect({path});
  try {
    await once(probe, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    probe.destroy();
  }
}

async function listenOnSocket(server: Server, path: string): Promise<Listener['environment']> {
  if (Buffer.byteLength(path) > MAX_SOCKET_PATH_BYTES) {
    throw new Error(`a socket's path can have at most ${MAX_SOCKET_PATH_BYTES} bytes`);
  }
  if (await isAnswering(path)) throw new Error('the socket is in use');
  rmSync(path, {force: true});
  // Left alone, a signal would end us and leave the file. One that comes now is heard in the next turn of the event
  // loop, when the finder's own listener is there.
  setImmediate(onEndingSignal(() => undefined));
  // With a chmod afterwards there would be a moment in which anyone could connect.
  const mask = process.umask(OWNER_ONLY_MASK);
  server.listen({path});
  process.umask(mask);
  await once(server, 'listening');
  return {FZF_SOCK: path};
}

async function listenOnPort(server: Server, {host, port}: TcpAddress): Promise<Listener['environment']> {
  // Node may resolve localhost to ::1, where a client that asks for 127.0.0.1 finds nothing.
  server.listen({host: host === 'localhost' ? '127.0.0.1' : host, port});
  await once(server, 'listening');
  return {FZF_PORT: String((server.address() as AddressInfo).port)};
}

/** Starts the server of `--listen`. */
export async function listen(
  {address, unsafe, apiKey = ''}: ServerSettings,
  handlers: RouteHandlers,
): Promise<Listener> {
  if (!isLocal(address) && apiKey === '') {
    throw new UserError(`FZF_API_KEY must be set to listen on ${nameOf(address)}, which other machines can reach`);
  }
  const access = {apiKey, isTcp: 'port' in address, mayRunCommands: unsafe || isLocal(address)};
  const connections = new Set<Socket>();
  const server = loadNow('node:net').createServer({allowHalfOpen: true}, connection => {
    connections.add(connection.on('close', () => connections.delete(connection)));
    serve(connection, request => answer(request, handlers, access));
  });
  server.maxConnections = MAX_CONNECTIONS;
  // A connection that could not be accepted is its client's trouble, and no reason to end the finder.
  server.on('error', () => undefined);
  const close = () => {
    server.close();
    for (const connection of connections) connection.destroy();
  };
  try {
    const listening = 'socket' in address ? listenOnSocket(server, address.socket) : listenOnPort(server, address);
    return {environment: await listening, close};
  } catch (error) {
    throw new UserError(`cannot listen on ${nameOf(address)}: ${messageOf(error)}`);
  }
}
