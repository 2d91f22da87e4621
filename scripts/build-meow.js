// Four fifths of meow's code finds and tidies a package.json, from which it would take a description and a version. The
// commands give it neither job, and with that code the first screen of `inkling grep` takes 186 ms in place of 152.
import {readFile} from 'node:fs/promises';

/** From the first line of semver to the end of read-package-up. */
const PACKAGE_HANDLING = /^const debug\$1 = [^]*^function readPackageUpSync\([^]*?^}$/m;
const WITHOUT_IT = 'const normalizePackageData = () => {}, readPackageUpSync = () => undefined;';

export const leanMeow = {
  name: 'lean-meow',
  setup(bundler) {
    bundler.onLoad({filter: /node_modules[\\/]meow[\\/]build[\\/]\w+\.js$/}, async ({path}) => {
      // An import of `process` copies all of its members.
      const source = (await readFile(path, 'utf8')).replace(/^import process from 'node:process';$/m, '');
      if (!path.endsWith('dependencies.js')) return {contents: source};
      if (!PACKAGE_HANDLING.test(source)) throw new Error('This version of meow is laid out differently');
      return {contents: source.replace(PACKAGE_HANDLING, WITHOUT_IT)};
    });
    // Nothing is lost where an import that only that code used is dropped.
    bundler.onResolve({filter: /^(node:\w+|os|url)$/}, ({path, importer}) =>
      /node_modules[\\/]meow[\\/]/.test(importer) ? {path, external: true, sideEffects: false} : undefined,
    );
  },
};
