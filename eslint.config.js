import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down, as in docs/architecture.md. A file imports from its own place and from the rows below it. */
const layers = [
  ['web/app', 'wasm/tools'],
  ['web/embed'],
  ['web/report', 'web/tools'],
  ['web/saved', 'web/offline'],
  ['web/calculators'],
  ['web/view'],
  ['web/drawing', 'web/working', 'web/fields'],
  ['web/paper'],
  ['web/components'],
  ['web/form', 'web/navigation'],
  ['web/locales', 'web/styles'],
  ['wasm/cli'],
  ['wasm/files'],
  ['wasm/index.ts'],
  ['wasm/napor.ts'],
  ['wasm/words'],
  ['wasm/modules.ts', 'wasm/worker.ts', 'wasm/inputs.ts', 'wasm/shapes.ts', 'wasm/verdict.ts', 'wasm/parts.ts'],
  ['wasm/core.ts'],
  ['wasm/tape.ts', 'wasm/streams.ts', 'wasm/types.ts'],
];

const zones = layers
  .flatMap((row, index) =>
    row.map((target) => ({
      target,
      from: layers
        .slice(0, index + 1)
        .flat()
        .filter((place) => place !== target),
      message: 'Imports run down the layers of eslint.config.js.',
    })),
  )
  .filter(({ from }) => from.length > 0);

export default defineConfig(
  { ignores: ['build', 'dist', 'wasm/generated'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['{web,wasm}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    // A file that is in no layer would be held to nothing.
    files: ['{web,wasm}/**/*.{ts,tsx}'],
    ignores: layers.flat().flatMap((place) => [place, `${place}/**`]),
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Program', message: 'Give this file a layer in eslint.config.js.' },
      ],
    },
  },
);
