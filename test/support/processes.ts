import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';

export type ProcessEntry = {readonly pid: number; readonly name: string};
type Relatives = ProcessEntry & {readonly parent: number; readonly leader: number};

const GRACE_MS = 100;

function readProcess(pid: string): Relatives[] {
  try {
    const [, name = '', rest = ''] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
    const [state, parent, , leader] = rest.split(' ');
    return state === 'Z' ? [] : [{pid: Number(pid), name, parent: Number(parent), leader: Number(leader)}];
  } catch {
    return []; // It ended between the listing and the reading.
  }
}

/** The living processes on the terminal that `leader` leads, and their descendants. Without /proc, only the leader. */
export function processesUnder(leader: number): ProcessEntry[] {
  if (!existsSync('/proc/self/stat')) return [{pid: leader, name: 'bash'}];
  const all = readdirSync('/proc').flatMap(entry => (/^\d+$/.test(entry) ? readProcess(entry) : []));
  const family = new Set(all.filter(entry => entry.leader === leader));
  // A Set's iteration also visits what is added on the way.
  for (const member of family) for (const entry of all) if (entry.parent === member.pid) family.add(entry);
  return [...family].map(({pid, name}) => ({pid, name}));
}

function signal(processes: readonly ProcessEntry[], name: NodeJS.Signals): void {
  for (const {pid} of processes) {
    try {
      process.kill(pid, name);
    } catch {
      // It has ended by itself.
    }
  }
}

/** Asks first, so that programs remove their temporary files and sockets. */
export async function endProcessesUnder(leader: number): Promise<void> {
  signal(processesUnder(leader), 'SIGTERM');
  // An interactive shell ignores the request, so the wait has a limit.
  const deadline = Date.now() + GRACE_MS;
  while (processesUnder(leader).length > 0 && Date.now() < deadline) await delay(10);
  signal(processesUnder(leader), 'SIGKILL');
}

/** A tmux server leaves its parent and its terminal, so it is found by its socket below `TMUX_TMPDIR`. */
export function endTmuxServers(tmuxTmpdir: string): void {
  const folder = join(tmuxTmpdir, `tmux-${process.getuid?.() ?? 0}`);
  if (!existsSync(folder)) return;
  for (const socket of readdirSync(folder)) spawnSync('tmux', ['-S', join(folder, socket), 'kill-server']);
}
