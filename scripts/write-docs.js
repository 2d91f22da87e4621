import {writeFile} from 'node:fs/promises';
import {loadSource} from './load-source.js';

const {referencePages} = await loadSource('src/commands/manual.ts');
for (const [name, text] of Object.entries(referencePages())) await writeFile(`docs/${name}`, text);
