import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {attempt} from '../base/attempt.js';
import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import {thisPlatform} from './platform.js';
import {findTool} from './programs.js';

type ProcessEntry = {readonly pid: number; readonly parent: number};

function readProcess(pid: string): ProcessEntry[] {
  const status = attempt(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  if (status === undefined) return [];
  // "pid (name) state parent …", where the name may itself hold brackets and spaces.
  const [, parent] = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return [{pid: Number(pid), parent: Number(parent)}];
}

function askPs(): ProcessEntry[] {
  const listing = loadNow('node:child_process').spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid=']);
  if (listing.error) return [];
  const rows = listing.stdout.toString().matchAll(/(\d+) +(\d+)/g);
  return Array.from(rows, ([, pid, parent]) => ({pid: Number(pid), parent: Number(parent)}));
}

function listProcesses(): ProcessEntry[] {
  if (!existsSync('/proc/self/stat')) return askPs();
  const pids = readdirSync('/proc').filter(name => /^\d+$/.test(name));
  return pids.flatMap(readProcess);
}

/** Signals a process, or a process group if `target` is negative, which may have ended already. */
export function signalQuietly(target: number, signal: NodeJS.Signals): void {
  attempt(() => process.kill(target, signal));
}

/** Windows has no signals, and can only end processes. Without `taskkill`, the descendants stay. */
function endTreeOnWindows(root: number): void {
  const taskkill = `${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\taskkill.exe`;
  loadNow('node:child_process').spawnSync(taskkill, ['/pid', String(root), '/t', '/f'], {
    stdio: 'ignore',
    windowsHide: true,
  });
  signalQuietly(root, 'SIGKILL');
}

/** Signals a process that shares our process group, and all its descendants. */
export function signalTree(root: number, signal: NodeJS.Signals): void {
  if (thisPlatform === 'windows') return endTreeOnWindows(root);
  const family = new Set<number>();
  let found = [root];
  while (found.length > 0) {
    // Stop each process first, so that it cannot start a child that this search would miss.
    for (const pid of found) {
      family.add(pid);
      signalQuietly(pid, 'SIGSTOP');
    }
    found = listProcesses().flatMap(({pid, parent}) => (family.has(parent) && !family.has(pid) ? [pid] : []));
  }
  for (const pid of family) signalQuietly(pid, signal);
  for (const pid of family) signalQuietly(pid, 'SIGCONT');
}

/** Perl, which can start a process group that keeps the terminal. Windows has no such groups. */
export const findGroupStarter = (env: Environment): string | undefined =>
  thisPlatform === 'windows' ? undefined : findTool('perl', env);
