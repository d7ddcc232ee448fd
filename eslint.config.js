'use strict';
const js = require('@eslint/js');
const globals = require('globals');

const SHIPPED = 'src/main/resources/org/cjsify';

module.exports = [
  // Bundles that were made in the checkout, such as the README's out.js.
  { ignores: ['*.js', '!eslint.config.js', 'dist/'] },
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
  { files: ['**/*.mjs', `${SHIPPED}/builtin/bizubee/*`], languageOptions: { sourceType: 'module' } },
  { files: [`${SHIPPED}/**`], languageOptions: { globals: { ...globals.browser, ...globals.amd } } },
  {
    // Compilers paste these functions into the code that calls them.
    files: [`${SHIPPED}/lang/{bizubee,spider}/*`],
    languageOptions: { sourceType: 'script' },
    rules: { 'no-unused-vars': ['error', { caughtErrors: 'none', vars: 'local' }] },
  },
  {
    files: [`${SHIPPED}/builtin/{node,es5}/**`, `${SHIPPED}/link/*`],
    languageOptions: { ecmaVersion: 5, globals: globals.es2020 },
  },
];
