import js from '@eslint/js';
import {defineConfig} from 'eslint/config';
import {importX} from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each part of src/ may import, besides itself and the shared folders. The entries may import anything. */
const mayImport = {
  commands: ['grep', 'screen.tsx', 'runtime', 'rules', 'state', 'layout', 'options', 'search', 'system', 'terminal'],
  library: [
    'screen.tsx',
    'app.tsx',
    'components',
    'hooks',
    'runtime',
    'state',
    'options',
    'search',
    'system',
    'terminal',
  ],
  'screen.tsx': ['app.tsx', 'runtime', 'state', 'terminal'],
  'app.tsx': ['components', 'hooks', 'runtime', 'state', 'layout'],
  components: ['hooks', 'layout'],
  hooks: ['runtime', 'state', 'layout', 'options'],
  runtime: ['files', 'grep', 'table', 'file-preview', 'state', 'layout', 'options', 'search', 'system', 'terminal'],
  rules: ['file-preview', 'files', 'search', 'system', 'terminal'],
  files: ['system'],
  table: ['search'],
  grep: ['search', 'system'],
  'file-preview': ['files/ls-colors.ts', 'system/shell/launch.ts', 'system/walker/folders.ts'],
  state: ['layout', 'options', 'search/types.ts', 'search/steps.ts'],
  layout: ['options'],
  launcher: ['terminal/exit.ts', 'terminal/output.ts'],
  options: [],
  search: [],
  system: [],
  terminal: [],
};
/** Each of these may import only those after it. */
const shared = ['grammar', 'platform', 'text', 'base'];

const zone = (part, allowed) => ({
  target: `src/${part}`,
  from: 'src',
  except: [part, ...allowed],
  message: 'It goes against the directions in docs/architecture.md.',
});
const zones = [
  ...Object.entries(mayImport).map(([part, allowed]) => zone(part, [...allowed, ...shared])),
  ...shared.map((part, place) => zone(part, shared.slice(place + 1))),
];

export default defineConfig(
  {ignores: ['dist', 'build']},
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: {'import-x': importX},
    languageOptions: {globals: globals.node},
    rules: {
      // Escape sequences are this program's daily bread.
      'no-control-regex': 'off',
      curly: ['error', 'multi-line'],
      'import-x/no-duplicates': ['error', {'prefer-inline': true}],
      'import-x/order': [
        'error',
        {
          alphabetize: {order: 'asc', caseInsensitive: true},
          named: {import: true, types: 'types-last'},
          groups: ['builtin', 'external', 'parent', 'sibling'],
        },
      ],
    },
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
      'import-x/no-restricted-paths': ['error', {zones, basePath: import.meta.dirname}],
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
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/platform/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['platform', 'getuid', 'execve'].map(property => ({
          object: 'process',
          property,
          message: 'Ask src/platform.',
        })),
      ],
    },
  },
  {
    files: ['src/{state,layout,components}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {patterns: [{regex: '^node:', message: 'This folder is pure: use an effect.'}]},
      ],
    },
  },
);
