import js from '@eslint/js';
import {importX} from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import, besides itself and the shared ones. */
const mayImport = {
  commands: ['app', 'runtime', 'extras', 'state', 'layout', 'options', 'search', 'system', 'terminal'],
  library: ['app', 'components', 'hooks', 'runtime', 'state', 'layout', 'options', 'search', 'system', 'terminal'],
  components: ['hooks', 'state', 'layout'],
  hooks: ['runtime', 'state', 'layout'],
  runtime: ['extras', 'state', 'layout', 'options', 'search', 'system', 'terminal'],
  extras: ['search', 'system'],
  state: ['layout', 'options'],
  layout: ['options'],
  options: [],
  search: [],
  system: [],
  terminal: [],
  grammar: [],
  text: [],
  base: [],
};
const shared = ['grammar', 'text', 'base'];
const mayImportTypes = {state: ['search']};
const folders = ['app', ...Object.keys(mayImport)];

const importDirections = Object.entries(mayImport).map(([folder, allowed]) => ({
  files: [`src/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: folders
          .filter(other => ![folder, ...shared, ...allowed].includes(other))
          .map(other => ({
            regex: `^(\\.\\./)+${other}(/|\\.js$)`,
            allowTypeImports: mayImportTypes[folder]?.includes(other) ?? false,
            message: `${folder}/ may not depend on ${other}/: see docs/architecture.md.`,
          })),
      },
    ],
  },
}));

export default defineConfig(
  {ignores: ['dist', 'build']},
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: {globals: globals.node},
    // Escape sequences are this program's daily bread.
    rules: {'no-control-regex': 'off'},
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/search/kernel/assembly/**'],
    extends: [
      typescript.configs.strictTypeChecked,
      reactHooks.configs.flat.recommended,
      importX.flatConfigs.typescript,
    ],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      'import-x/no-cycle': ['error', {ignoreExternal: true}],
      '@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        {ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true},
      ],
      '@typescript-eslint/no-invalid-void-type': ['error', {allowAsThisParameter: true}],
      // fzf counts code points, which is what spreading a string gives.
      '@typescript-eslint/no-misused-spread': ['error', {allow: ['string']}],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', {considerDefaultExhaustiveForUnions: true}],
    },
  },
  importDirections,
);
