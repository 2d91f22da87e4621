import {readFileSync, writeFileSync} from 'node:fs';
import {availableParallelism, cpus, type} from 'node:os';
import {messageOf, UserError} from '../src/base/user-error.js';
import {projectPath} from '../test/support/scratch.js';
import {headerOf, runSuite, type Suite} from './run-suite.js';
import {readSettings, usage} from './settings.js';
import {suites} from './suites.js';

const PAGE = 'docs/performance.md';

const readPage = () => readFileSync(projectPath(PAGE), 'utf8');

/** The whole header has to agree, so that figures of another size or beside another peer never get into the page. */
function publishedTable(suite: Suite): string {
  const header = `| ${headerOf(suite).join(' | ')} |`;
  const blocks = readPage().split('\n\n');
  const table = blocks.find(block => block.replace(/ +/g, ' ').startsWith(`${header}\n`));
  if (table === undefined) throw new UserError(`--update: ${PAGE} has no table that starts with ${header}`);
  return table;
}

async function runAndReport(suite: Suite, rounds: number, updatesPage: boolean): Promise<void> {
  // Looked for first, so that a refusal does not come after minutes of measuring.
  const published = updatesPage ? publishedTable(suite) : undefined;
  const table = await runSuite(suite, rounds);
  console.log(`\n${table}`);
  if (published === undefined) return;
  const page = readPage().replace(published, () => table);
  writeFileSync(projectPath(PAGE), page);
}

function report(error: unknown): void {
  console.error(`bench: ${messageOf(error)}`);
  process.exitCode = 2;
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
    try {
      await runAndReport(suite(settings), settings.rounds, settings.update);
    } catch (error) {
      // The other suites can still run.
      report(`${name}: ${messageOf(error)}`);
    }
  }
}

await main(process.argv.slice(2)).catch(report);
