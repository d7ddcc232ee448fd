'use strict';
const js = require('@eslint/js');
const globals = require('globals');

// Modules that ship inside bundles.
const BUILT_INS = 'src/main/resources/org/cjsify/builtin';

module.exports = [
  { ignores: ['target/', 'lib/', '.*/', 'fixtures/', 'src/dist/', 'src/test/resources/'] },
  js.configs.recommended,
  {
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      // ES5 cannot leave out a catch binding.
      'no-unused-vars': ['error', { caughtErrors: 'none' }],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { sourceType: 'module' } },
  { files: ['src/main/resources/**'], languageOptions: { globals: globals.browser } },
  {
    files: [`${BUILT_INS}/node/**`],
    languageOptions: { ecmaVersion: 5, globals: globals.es2020 },
  },
];
