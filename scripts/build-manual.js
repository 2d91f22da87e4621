import {build} from 'esbuild';
import {commonOptions} from './build-command.js';

/** Runs the source's own manual module, so that what is written is what `--man` prints. */
export async function loadManual() {
  const {outputFiles} = await build({...commonOptions, entryPoints: ['src/commands/manual.ts'], format: 'esm'});
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
