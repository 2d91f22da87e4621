// How long a key waits to show while the finder is busy. The keys are arrows in the query, which start no search.
import type {Figures} from './run-suite.js';
import {LAYOUT, SIZE, withSession, type ScreenCheck, type Session} from './session.js';

/** Left and right, and where each takes the cursor in `> e`. */
const PROBES = [
  {key: '\x1b[D', column: 2},
  {key: '\x1b[C', column: 3},
];
const [LAST, SELECT_ALL, TOGGLE_ALL, SEARCH_AND_MOVE] = ['\x14', '\x18', '\x12', '\x0f\x07'];
const PROBE_GAP_MS = 5;
/** Cutting a million lines by an expression takes far longer, and is the same work all along. */
const LONGEST_PROBING_MS = 2000;

const bindings = [
  'ctrl-t:last+change-footer:went',
  'ctrl-x:select-all+change-footer:selected',
  'ctrl-r:toggle+toggle-all+change-footer:toggled',
  // The same matches in a new result, where --track has to find the last of them again.
  'ctrl-o:search(e e)',
  'ctrl-g:up+change-footer:tracked',
];

const footerSays =
  (word: string): ScreenCheck =>
  row =>
    row(SIZE.rows - 1).includes(word);

async function longestEcho({row, cursor, afterKey}: Session, isOver: ScreenCheck): Promise<number> {
  const deadline = performance.now() + LONGEST_PROBING_MS;
  const echoes: number[] = [];
  do {
    for (const {key, column} of PROBES) {
      echoes.push(await afterKey(key, () => cursor() === `${column},0`, PROBE_GAP_MS));
    }
  } while (!isOver(row) && performance.now() < deadline);
  return Math.max(...echoes);
}

export async function echoes(program: string, input: string, lines: number): Promise<Figures> {
  const hasLoaded: ScreenCheck = row => row(1).includes(`/${lines}`);
  const run = (options: readonly string[], use: (session: Session) => Promise<number>) =>
    withSession({argv: [program, ...LAYOUT, '--query=e', '--footer=ready', ...options], input}, use);

  const whileLoading = (...options: string[]) =>
    run(options, async session => {
      await session.sinceStart(footerSays('ready'));
      return longestEcho(session, hasLoaded);
    });

  const during = (key: string, word: string, earlierKey?: string) =>
    run(['--multi', '--track', ...bindings.map(binding => `--bind=${binding}`)], async session => {
      await session.sinceStart(hasLoaded);
      if (earlierKey !== undefined) await session.afterKey(earlierKey, footerSays('went'));
      session.press(key);
      return longestEcho(session, footerSays(word));
    });

  return {
    'While loading (ms)': await whileLoading(),
    'With --with-nth (ms)': await whileLoading('--delimiter=/', '--with-nth=2..'),
    'With an expression as the delimiter (ms)': await whileLoading('--delimiter=[/_]|-+', '--nth=2..'),
    'During last (ms)': await during(LAST, 'went'),
    'During select-all (ms)': await during(SELECT_ALL, 'selected'),
    'During toggle-all (ms)': await during(TOGGLE_ALL, 'toggled'),
    'During --track of the last match (ms)': await during(SEARCH_AND_MOVE, 'tracked', LAST),
  };
}
