import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const source = {
  files: ['{solver,electron,renderer,build}/**/*.{ts,js,vue}', 'vitest.config.ts'],
  extends: [typescript.configs.strictTypeChecked],
  languageOptions: {
    parserOptions: {
      projectService: true,
      tsconfigRootDir: import.meta.dirname,
      extraFileExtensions: ['.vue'],
    },
  },
  rules: {
    eqeqeq: 'error',
    // The compiler finds unknown names, in components and in JavaScript too.
    'no-undef': 'off',
    '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    '@typescript-eslint/no-unused-vars': [
      'error',
      { argsIgnorePattern: '^_', ignoreRestSiblings: true },
    ],
    '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
  },
};

const components = {
  files: ['**/*.vue'],
  extends: [vue.configs['flat/recommended']],
  languageOptions: { parserOptions: { parser: typescript.parser } },
  rules: {
    // An optional prop is typed as possibly undefined, which needs no default.
    'vue/require-default-prop': 'off',
  },
};

/** Tests need no annotations, so they get the rules that need no types. */
const tests = {
  files: ['test/**/*.{ts,js}'],
  extends: [typescript.configs.recommended],
  languageOptions: { globals: { ...globals.node, ...globals.browser } },
  rules: {
    '@typescript-eslint/no-explicit-any': 'off',
    'no-restricted-syntax': [
      'error',
      {
        selector:
          'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
        message: 'Await fc.assert, or the test ends before its property can fail.',
      },
    ],
  },
};

export default defineConfig(
  globalIgnores(['dist', 'release', 'output', 'test-results']),
  js.configs.recommended,
  source,
  components,
  tests,
  prettier,
);
