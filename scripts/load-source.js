import {build} from 'esbuild';
import {commonOptions, rawText} from './build-command.js';

/** Imports a module of the source, so that what the build writes is what the program prints. */
export async function loadSource(path) {
  const {outputFiles} = await build({...commonOptions, entryPoints: [path], format: 'esm', plugins: [rawText]});
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
