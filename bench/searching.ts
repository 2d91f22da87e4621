import {execFileSync} from 'node:child_process';
import {mean, timed, type Figures} from './run-suite.js';
import {CLEAR_QUERY, env, LAYOUT, withSession, type ScreenCheck, type Session} from './session.js';

/** A program with its options, and what it searches. */
type Search = {readonly argv: readonly string[]; readonly input: string; readonly queries: readonly string[]};

/** The query after each key. A space goes with the next key, since by itself it changes nothing that can be seen. */
export const prefixesOf = (query: string) =>
  [...query.matchAll(/\S/gu)].map(({0: key, index}) => query.slice(0, index) + key);

// Given a socket for its input, as here, bash would read the user's .bashrc.
const shell = (script: string, input: string, argv: readonly string[]) =>
  execFileSync('bash', ['--norc', '-c', script, input, ...argv], {env, encoding: 'utf8'});

/** What survives the different ways of drawing tabs, control characters and other encodings. */
const lettersOf = (text: string) => text.replace(/[^a-z\d]/gi, '');

/** A screen is right when it has the query, and the count and best line that the same program's --filter gives. */
export function rightScreen({argv, input}: Search, query: string): ScreenCheck {
  const script = `"$@" <"$0" | LC_ALL=C awk 'NR == 1 {print substr($0, 1, 80)} END {print NR}'`;
  const [count, best = ''] = shell(script, input, [...argv, `--filter=${query}`])
    .trimEnd()
    .split('\n')
    .reverse();
  return row =>
    row(0).trimEnd() === `> ${query}`.trimEnd() &&
    /(\d+)\//.exec(row(1))?.[1] === count &&
    lettersOf(row(2)).startsWith(lettersOf(best));
}

/** Works out the right screens once, and gives the measurement to repeat. */
export function typing(search: Search): () => Promise<Figures> {
  const wholeList = rightScreen(search, '');
  const keysOfQueries = search.queries.map(query =>
    prefixesOf(query).map((prefix, index, all) => ({
      key: prefix.slice(all[index - 1]?.length),
      check: rightScreen(search, prefix),
    })),
  );

  async function measure({sinceStart, afterKey, peakMegabytes}: Session): Promise<Figures> {
    const load = await sinceStart(wholeList);
    const times: number[] = [];
    for (const keys of keysOfQueries) {
      for (const {key, check} of keys) times.push(await afterKey(key, check));
      await afterKey(CLEAR_QUERY, wholeList);
    }
    return {
      'Keystroke, mean (ms)': mean(times),
      'Keystroke, worst (ms)': Math.max(...times),
      'Load (ms)': load,
      'Peak memory (MB)': peakMegabytes(),
    };
  }
  return () => withSession({argv: [...search.argv, ...LAYOUT], input: search.input}, measure);
}

/** `argv` ends in the option that takes the query. Status 1 only means that nothing matched. */
export function filtering({argv, input, queries}: Search): Figures {
  const script = 'cat "$0" | "$@" >/dev/null || [ $? = 1 ]';
  return {'Print all matches (ms)': mean(queries.map(query => timed(() => shell(script, input, [...argv, query]))))};
}
