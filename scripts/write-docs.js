import {writeFile} from 'node:fs/promises';
import {loadManual} from './build-manual.js';

const {referencePages} = await loadManual();
for (const [name, text] of Object.entries(referencePages())) await writeFile(`docs/${name}`, text);
