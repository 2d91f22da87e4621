import {mkdir, writeFile} from 'node:fs/promises';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// esbuild takes its working folder when it is loaded.
const {loadManual} = await import('./build-manual.js');
const {referencePages} = await loadManual();
await mkdir('docs', {recursive: true});
for (const [name, text] of Object.entries(referencePages())) await writeFile(`docs/${name}`, text);
