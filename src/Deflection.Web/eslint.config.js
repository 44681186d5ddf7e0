import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['bin', 'obj', 'wwwroot/vendor'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { curly: 'error', eqeqeq: 'error', 'no-shadow': 'error', 'prefer-const': 'error' } },
];
