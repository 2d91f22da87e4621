import {readFileSync, writeFileSync} from 'node:fs';
import {availableParallelism, cpus, type} from 'node:os';
import {UserError} from '../src/base/user-error.js';
import {projectPath} from '../test/support/scratch.js';
import {readSettings, usage} from './settings.js';
import {suites} from './suites.js';
import {runSuite} from './table.js';

const titleOf = (block: string) => /^\| (.*?) +\|/.exec(block)?.[1];

/** A table that the page does not have yet goes after its last one. */
function publish(table: string): void {
  const page = projectPath('docs/performance.md');
  const blocks = readFileSync(page, 'utf8').split('\n\n');
  const place = blocks.findIndex(block => titleOf(block) === titleOf(table));
  if (place >= 0) blocks[place] = table;
  else blocks.splice(blocks.indexOf('### Where others are ahead'), 0, table);
  writeFileSync(page, blocks.join('\n\n'));
}

async function main(args: string[]): Promise<void> {
  const settings = readSettings(args);
  const names = Object.keys(suites);
  if (settings.help) return console.log(usage(names));
  const unknown = settings.suites.find(name => !names.includes(name));
  if (unknown !== undefined) throw new UserError(`there is no suite ${unknown}; there are ${names.join(', ')}`);

  console.log(
    `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, ${type()}, Node.js ${process.versions.node}.`,
  );
  for (const [name, suite] of Object.entries(suites)) {
    if (settings.suites.length > 0 && !settings.suites.includes(name)) continue;
    const table = await runSuite(suite(settings), settings.rounds);
    console.log(`\n${table}`);
    if (settings.update) publish(table);
  }
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 2;
}
