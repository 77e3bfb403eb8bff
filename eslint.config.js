import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'test/**'];
const FRONT_ENDS = ['occam', 'c', 'cobol', 'java', 'tasm'];

const forbid = (regex, message) => ({ regex, message });
const throughIndex = forbid('(^|/)libs/|^(\\.\\./)+[a-z-]+/src/(?!index)', 'Import #name instead.');
const noNest = forbid('^@nestjs/', 'Only apps/controller knows NestJS.');
const noApps = forbid('(^|/)apps/', 'Libraries do not import apps.');
const noMachine = forbid('^#(machine|network|host)$', 'Compilers do not know the machine.');
const library = [throughIndex, noNest, noApps];

const boundary = (files, patterns, rules = {}) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }], ...rules },
});

export default tseslint.config(
  { ignores: ['dist/', '**/generated/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['bin/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  boundary('apps/**', [throughIndex, noNest]),
  boundary('apps/controller/**', [throughIndex]),
  boundary('libs/**', library),
  boundary('libs/isa/**', [...library, forbid('^#', 'libs/isa imports nothing of ours.')]),
  boundary(
    'libs/machine/**',
    [forbid('^(?!\\.|#isa$)', 'libs/machine does no I/O and imports only #isa.'), ...library],
    { 'no-restricted-globals': ['error', 'process', 'Buffer', 'console', 'setTimeout', 'fetch'] },
  ),
  boundary('libs/lang/**', [...library, noMachine]),
  boundary('libs/semantics/**', [...library, noMachine]),
  FRONT_ENDS.map((name) =>
    boundary(`libs/lang/src/${name}/**`, [
      ...library,
      noMachine,
      forbid(
        `^(\\.\\./)+(${FRONT_ENDS.filter((other) => other !== name).join('|')})/`,
        'No front end imports another.',
      ),
    ]),
  ),
);
