/** Values by the name of their row, which ends in the unit. Less is better. */
export type Figures = Readonly<Record<string, number>>;

export type Contender = {readonly name: string; readonly measure: () => Figures | Promise<Figures>};

/** The first contender is compared with each of the others. */
export type Suite = {
  readonly title: string;
  readonly contenders: readonly Contender[];
  /** A short measurement is noisy, and takes so many times the usual rounds. */
  readonly repeats?: number;
};

export const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const formatValue = (value: number) => (Number.isNaN(value) ? '' : value.toFixed(value < 100 ? 1 : 0));
const formatRatio = (ratio: number) => (Number.isNaN(ratio) ? '' : ratio.toFixed(ratio < 0.1 ? 3 : 2));

function markdownTable(header: readonly string[], body: readonly (readonly string[])[]): string {
  const widths = header.map((_, column) => Math.max(...[header, ...body].map(cells => cells[column]?.length ?? 0)));
  const rule = widths.map((width, column) => (column === 0 ? '' : ':').padStart(width, '-'));
  const align = (cell: string, column: number) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return [header, rule, ...body].map(cells => `| ${cells.map(align).join(' | ')} |`).join('\n');
}

/** The cells in the first row of a suite's table. */
export const headerOf = ({title, contenders}: Suite): string[] => [
  title,
  ...contenders.flatMap(({name}, place) => (place === 0 ? [name] : [name, 'ratio'])),
];

/** The contenders take turns, so that a busy moment of the machine is not all one's bad luck. */
export async function runSuite(suite: Suite, rounds: number): Promise<string> {
  const {contenders, repeats = 1} = suite;
  const samples = contenders.map((): Figures[] => []);
  for (let round = 0; round < rounds * repeats; round++) {
    for (const [index, {measure}] of contenders.entries()) samples[index]?.push(await measure());
  }
  const body = Object.keys(samples[0]?.[0] ?? {}).map(figure => {
    const [ours = NaN, ...theirs] = samples.map(runs => median(runs.map(figures => figures[figure] ?? NaN)));
    return [figure, formatValue(ours), ...theirs.flatMap(value => [formatValue(value), formatRatio(ours / value)])];
  });
  return markdownTable(headerOf(suite), body);
}
