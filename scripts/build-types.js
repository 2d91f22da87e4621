// Writes the library's declarations to dist/types. It is slower than all the rest of the build, and so stands apart.
import {execFileSync} from 'node:child_process';
import {cpSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {fileURLToPath} from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json'], {
  stdio: 'inherit',
});

// tsc declares every module that the library runs. Only those that its types refer to are needed.
const needed = new Set(['src/index.d.ts']);
for (const file of needed) {
  for (const [, path] of readFileSync(join('build/types', file), 'utf8').matchAll(/['"](\.\.?\/[^'"]+)\.js['"]/g)) {
    needed.add(join(dirname(file), `${path}.d.ts`));
  }
}
rmSync('dist/types', {recursive: true, force: true});
for (const file of needed) cpSync(join('build/types', file), join('dist/types', file));
writeFileSync('dist/types/package.json', '{"type": "module"}\n');
