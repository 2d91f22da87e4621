import type {Environment} from '../base/environment.js';
import {loadNow} from '../base/load-now.js';
import type {Colors, ColorScheme} from '../grammar/colors.js';
import {isKnownColorful} from '../platform/console.js';

/** Asking `tput` costs a process, so a terminal whose name says it all is not asked about. */
function hasManyColors(env: Environment): boolean {
  if (isKnownColorful(env)) return true;
  const {stdout} = loadNow('node:child_process').spawnSync('tput', ['colors'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return Number(stdout) > 16;
}

function schemeFor(env: Environment): ColorScheme {
  if (env.NO_COLOR) return 'bw';
  return hasManyColors(env) ? 'dark' : 'base16';
}

/** Fills in the colour scheme that suits the terminal, unless one was chosen. */
export const withColorScheme = <T extends {readonly color: Colors}>(options: T, env: Environment): T => ({
  ...options,
  color: {...options.color, scheme: options.color.scheme ?? schemeFor(env)},
});
