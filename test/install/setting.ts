import {execFile} from 'node:child_process';
import {mkdirSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {promisify} from 'node:util';
import {createScratch, projectPath} from '../support/scratch.js';

/** The user's own settings for npm, without those that `npm run` adds about this checkout. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command)|npm_config_(local_|global_)?prefix|NODE_ENV|VITEST)/.test(name),
  ),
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
  const env = {...userEnvironment, ...npm, PATH, url};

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
    `(cd '${projectPath('')}' && git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T -) | tar -x
     git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -q -m Snapshot`,
    folder('repository'),
  );
  return {repository, env, PATH, folder, shell, remove};
}
