import {complain, parseFinderOptions} from './commands/program.js';
import {Status} from './commands/status.js';
import {exitProcess} from './terminal/exit.js';

/** The command. Each way of running it loads its own code, so that none pays for another. */
export async function main(args: string[]): Promise<number> {
  process.on('uncaughtException', error => {
    // After the exit handlers that restore the terminal, or the message would vanish with the alternate screen.
    process.once('exit', () => complain(error));
    exitProcess(Status.error);
  });
  try {
    return await run(args);
  } catch (error) {
    complain(error);
    return Status.error;
  }
}

async function run(args: string[]): Promise<number> {
  if (args[0] === 'complete') return (await import('./commands/complete.js')).run(args.slice(1));
  const options = parseFinderOptions(args);
  if (options.filter !== undefined) return (await import('./commands/filter.js')).runFilter(options);
  return (await import('./commands/finder.js')).runFinder(options);
}
