import {spawnSync} from 'node:child_process';
import {expect} from 'vitest';

export const soon = probe => expect.poll(probe, {timeout: 20_000, interval: 10});

/** A zombie counts as dead. */
export const isAlive = pid => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)]).stdout.toString());
