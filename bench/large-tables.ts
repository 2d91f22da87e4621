import {readFileSync, writeFileSync} from 'node:fs';
import {setTimeout as delay} from 'node:timers/promises';
import {cached, generateLines} from './lists.js';
import type {Contender, Figures, Suite} from './run-suite.js';
import {LAYOUT, withSession, type ScreenCheck} from './session.js';

const DISTINCT_PATHS = 20_000;
/** Once the list shows, inkling prepares it for searching, which is over by then. */
const SETTLING_MS = 1200;

const shapes = {
  /** Seven cells of text and figures. Every fifth note is in quotes. */
  records(path: string, id: number): (string | number)[] {
    const [city = '', first = '', second = '', ...rest] = path.split('/');
    const note = rest.slice(-2).join(id % 5 === 0 ? ', ' : ' ');
    const [amount, date] = [((id * 7919) % 1e6) / 100, `2024-0${1 + (id % 9)}-${10 + (id % 19)}`];
    return [
      id,
      `${first} ${second}`,
      `${first}@${city}.example`,
      city,
      amount,
      date,
      id % 5 === 0 ? `"${note}"` : note,
    ];
  },
  /** Twenty cells of two digits, where the cost of a cell counts for most. */
  numbers: (_: string, id: number) => Array.from({length: 20}, (_, column) => 10 + ((id * (column + 1) * 7919) % 89)),
};

type Shape = keyof typeof shapes;

const tableFile = (shape: Shape, megabytes: number): string =>
  cached(`${shape}-${megabytes}.csv`, file => {
    const paths = generateLines(DISTINCT_PATHS);
    const header = shapes[shape]('', 0).map((_, column) => `column${column + 1}`);
    const lines = [`${header.join()}\n`];
    for (let id = 0, size = 0; size < megabytes * 1e6; id++) {
      const line = `${shapes[shape](paths[id % paths.length] ?? '', id).join()}\n`;
      lines.push(line);
      size += line.length;
    }
    writeFileSync(file, lines.join(''));
  });

function hasAllRows(input: string): ScreenCheck {
  const bytes = readFileSync(input);
  let count = -1;
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) count++;
  return row => row(1).includes(`/${count}`);
}

const loading = (argv: readonly string[], input: string, isLoaded: ScreenCheck): Promise<Figures> =>
  withSession({argv, input}, async ({sinceStart, cpuMilliseconds, peakMegabytes}) => {
    const load = {'Load (ms)': await sinceStart(isLoaded), 'Processor time of that (ms)': cpuMilliseconds()};
    await delay(SETTLING_MS);
    return {...load, 'Processor time until idle (ms)': cpuMilliseconds(), 'Peak memory (MB)': peakMegabytes()};
  });

/** Types from the first screen on, until all rows are there. */
const longestEcho = (argv: readonly string[], input: string, isLoaded: ScreenCheck): Promise<number> =>
  withSession({argv, input}, async ({row, sinceStart, afterKey}) => {
    await sinceStart(shown => shown(0).startsWith('>'));
    const times: number[] = [];
    do {
      const query = 'q'.repeat(times.length + 1);
      times.push(await afterKey('q', shown => shown(0).trimEnd() === `> ${query}`));
    } while (!isLoaded(row));
    return Math.max(...times);
  });

function contender(name: string, command: readonly string[], input: string): Contender {
  const [argv, isLoaded] = [[...command, ...LAYOUT], hasAllRows(input)];
  const measure = async () => ({
    ...(await loading(argv, input, isLoaded)),
    'Longest echo meanwhile (ms)': await longestEcho(argv, input, isLoaded),
  });
  return {name, measure};
}

type Peer = {readonly name: string; readonly program: string};

/** `--table` beside a peer that reads the same file as plain lines, and beside itself on a tenth of the rows. */
export function largeTable(shape: Shape, megabytes: number, inkling: string, peers: readonly Peer[]): Suite {
  const [whole, tenth] = [tableFile(shape, megabytes), tableFile(shape, megabytes / 10)];
  return {
    title: `${megabytes} MB of CSV, ${shape}`,
    contenders: [
      contender('inkling --table', [inkling, '--table'], whole),
      ...peers.map(({name, program}) => contender(name, [program, '--header-lines=1'], whole)),
      contender(`${megabytes / 10} MB`, [inkling, '--table'], tenth),
    ],
  };
}
