import {readdirSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {projectPath} from '../support/scratch.js';
import {createSetting} from './setting.js';

const setting = await createSetting();
const {folder, shell} = setting;
const nodeVersion = Number.parseInt(process.versions.node);

beforeAll(() => shell(`npm pack --pack-destination '${folder('packed')}'`, projectPath('')));
afterAll(setting.remove);

/** The library's tests of components, and its examples, as a program's own files. */
function copyUses(app) {
  for (const from of ['test/library', 'examples']) {
    for (const name of readdirSync(projectPath(from)).filter(file => file.endsWith('.tsx'))) {
      const source = readFileSync(projectPath(`${from}/${name}`), 'utf8');
      writeFileSync(join(app, name), source.replace('../../src/index.js', 'inkling'));
    }
  }
}

test.for([
  {ink: '6.8.0', node: 20},
  {ink: '7', node: 22},
  {ink: '8', node: 22},
])(
  'beside Ink $ink, the packed package installs without a flag, passes its tests and has fitting types',
  async ({ink, node}, context) => {
    if (nodeVersion < node) context.skip(`Ink ${ink} needs Node.js ${node}`);
    const app = folder(`ink-${ink}`);
    const compilerOptions = {strict: true, module: 'nodenext', target: 'es2023', jsx: 'react-jsx', noEmit: true};
    writeFileSync(join(app, 'package.json'), '{"type": "module"}');
    writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({compilerOptions, exclude: ['*.test.tsx', 'mount.tsx']}));
    await shell(`npm install ink@${ink} react ink-testing-library @types/react @types/node@${node}`, app);
    await shell(`npm install '${folder('packed')}'/inkling-*.tgz`, app);
    expect(JSON.parse(readFileSync(join(app, 'node_modules/ink/package.json'), 'utf8')).version).toMatch(
      new RegExp(`^${ink}`),
    );

    copyUses(app);
    symlinkSync(projectPath('node_modules/vitest'), join(app, 'node_modules/vitest'));
    const report = await shell(
      'NO_COLOR=1 node node_modules/vitest/vitest.mjs run --testTimeout 30000 2>&1 || true',
      app,
    );
    const {length} = readdirSync(app).filter(name => name.endsWith('.test.tsx'));
    expect(report).toMatch(new RegExp(`Test Files +${length} passed \\(${length}\\)`));
    expect(await shell(`'${projectPath('node_modules/.bin/tsc')}' || true`, app)).toBe('');
  },
);
