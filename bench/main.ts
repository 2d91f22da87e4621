import {availableParallelism, cpus, type} from 'node:os';
import {Mistake} from '../src/base/mistake.js';
import {readSettings, usage} from './settings.js';
import {suites} from './suites.js';
import {runSuite} from './table.js';

async function main(args: string[]): Promise<void> {
  const settings = readSettings(args);
  const names = Object.keys(suites);
  if (settings.help) return console.log(usage(names));
  const unknown = settings.suites.find(name => !names.includes(name));
  if (unknown !== undefined) throw new Mistake(`there is no suite ${unknown}; there are ${names.join(', ')}`);

  console.log(
    `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, ${type()}, Node.js ${process.versions.node}.`,
  );
  for (const [name, suite] of Object.entries(suites)) {
    if (settings.suites.length > 0 && !settings.suites.includes(name)) continue;
    console.log(`\n${await runSuite(suite(settings), settings.rounds)}`);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
