import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const restrictImports = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });
const noInterface = { group: ['electron', 'react', 'react-dom'], message: 'shared/ runs on plain Node.' };
const offline = 'Modelport makes no network request.';
const rawIpc = 'Add a request to shared/ipc, so that its sender and payload are checked.';

export default defineConfig(
  globalIgnores(['dist', 'release', '.cache', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Loops over typed arrays index within bounds that the compiler cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'max-lines': ['error', { max: 500 }],
    },
  },
  {
    files: ['electron/**'],
    ignores: ['electron/main/ipc{,.test}.ts', 'electron/preload/main.ts'],
    rules: {
      ...restrictImports({ regex: '^electron(/|$)', importNames: ['ipcMain', 'ipcRenderer'], message: rawIpc }),
      'no-restricted-properties': [
        'error',
        ...['ipc', 'ipcMain', 'ipcRenderer'].map((property) => ({ property, message: rawIpc })),
      ],
    },
  },
  {
    files: ['{electron,renderer,shared}/**'],
    ignores: ['**/*.test.{ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(node:)?(https?|http2|net|tls|dgram|dns)(/|$)', message: offline }] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value="zod"] > ImportSpecifier[imported.name="z"]',
          message: 'Write "import * as z", which leaves the unused parts of zod out of the bundles.',
        },
      ],
      'no-restricted-globals': ['error', ...['fetch', 'WebSocket'].map((name) => ({ name, message: offline }))],
    },
  },
  { files: ['shared/**'], rules: restrictImports(noInterface) },
  {
    files: ['shared/score/**', 'shared/plan/**', 'shared/pmml/write/**'],
    ignores: ['**/*.test.ts', '**/testing/**'],
    rules: restrictImports(noInterface, {
      group: ['**/sources/**'],
      message: 'The scorer and the writer see only the Plan.',
    }),
  },
  {
    files: ['renderer/**'],
    ignores: ['**/*.test.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      ...restrictImports(
        { group: ['electron', 'node:*'], message: 'The window reaches the system only through the preload.' },
        {
          regex: '(^|/)shared/(?!project/|ipc/)',
          allowTypeImports: true,
          message: 'The renderer takes only types, the project schema and the IPC contract from shared/.',
        },
      ),
    },
  },
);
