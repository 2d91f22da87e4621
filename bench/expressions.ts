import {mean, type Contender, type Figures} from './run-suite.js';
import {rightScreen} from './searching.js';
import {CLEAR_QUERY, LAYOUT, withSession, type Session} from './session.js';

/** A word, words in order, an ending, classes with a choice, and one with thousands of states. */
export const EXPRESSIONS = [
  'readme',
  'lib.*http',
  String.raw`test.*\.ya?ml$`,
  String.raw`/(src|lib)/\w+\.[ch]$`,
  'e.{12}a/',
];

/** Its automaton has millions of states, so a long list takes it minutes. */
const SLOWEST = '[a-m].{40}[n-z]{9}$';
const ECHOED_KEYS = 5;

/** Each query is put in by one key, so that it is one search of the whole list. */
export function wholeSearches(
  argv: readonly string[],
  input: string,
  queries: readonly string[],
): Contender['measure'] {
  const keyOf = (place: number) => String.fromCharCode(0x61 + place);
  const bindings = [...queries, SLOWEST].map((query, place) => `--bind=alt-${keyOf(place)}:change-query:${query}`);
  const screenOf = (query: string) => rightScreen({argv, input, queries}, query);
  const [wholeList, screens] = [screenOf(''), queries.map(screenOf)];

  /** Each key starts the slow search anew. */
  async function longestEcho({afterKey}: Session): Promise<number> {
    const times = [await afterKey(`\x1b${keyOf(queries.length)}`, row => row(0).trimEnd() === `> ${SLOWEST}`)];
    for (let count = 1; count <= ECHOED_KEYS; count++) {
      times.push(await afterKey('$', row => row(0).trimEnd() === `> ${SLOWEST}${'$'.repeat(count)}`));
    }
    return Math.max(...times);
  }

  async function measure(session: Session): Promise<Figures> {
    await session.sinceStart(wholeList);
    const times: number[] = [];
    for (const [place, screen] of screens.entries()) {
      times.push(await session.afterKey(`\x1b${keyOf(place)}`, screen));
      await session.afterKey(CLEAR_QUERY, wholeList);
    }
    return {
      'Search, mean (ms)': mean(times),
      'Search, worst (ms)': Math.max(...times),
      'Longest echo in a slow search (ms)': argv.includes('--regex') ? await longestEcho(session) : NaN,
    };
  }
  return () => withSession({argv: [...argv, ...LAYOUT, ...bindings], input}, measure);
}
