import {execFile} from 'node:child_process';
import {mkdirSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {promisify} from 'node:util';
import {createScratch, plainEnvironment, projectPath} from '../support/scratch.js';

/** What `npm run` and Vitest add about this checkout. */
const ABOUT_CHECKOUT = /^(npm_(package|lifecycle|command)|npm_config_(local_|global_)?prefix|NODE_ENV|VITEST)/;
/** What would change the finder, Ink or git. */
const PREFERENCES = /^((FZF|INKLING|INK|GIT|XDG|LC)_|TMUX|ZELLIJ|(CI|NO_COLOR|FORCE_COLOR)$)/;

/** The rest stays, since npm's settings may refer to any variable. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !ABOUT_CHECKOUT.test(name) && !PREFERENCES.test(name)),
);
const PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter(folder => !folder.includes('node_modules'))
  .join(delimiter);

/** A place outside the checkout, with a git repository of its files as they are now, committed or not. */
export async function createSetting() {
  const {root, remove} = createScratch();
  const repository = join(root, 'repository');
  const url = `git+file://${repository}`;
  const npm = {npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true'};
  const folders = {XDG_CONFIG_HOME: join(root, 'config'), XDG_CACHE_HOME: join(root, 'cache')};
  const env = {...userEnvironment, ...plainEnvironment, ...npm, ...folders, GIT_CONFIG_GLOBAL: '/dev/null', PATH, url};

  function folder(name: string) {
    mkdirSync(join(root, name), {recursive: true});
    return join(root, name);
  }

  /** What the script installs globally goes to `prefix` in its folder. */
  async function shell(script: string, cwd: string) {
    const options = {cwd, env: {...env, npm_config_prefix: join(cwd, 'prefix')}, maxBuffer: Infinity};
    return (await promisify(execFile)('bash', ['--norc', '-eo', 'pipefail', '-c', script], options)).stdout;
  }

  await shell(
    `(cd '${projectPath('')}' && git -c safe.directory='*' ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T -) | tar -x
     git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -q -m Snapshot`,
    folder('repository'),
  );
  return {repository, env, PATH, folder, shell, remove};
}
