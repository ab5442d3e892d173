import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/ that each folder may import from. */
const MAY_IMPORT = {
  network: [],
  solver: ['network'],
  formats: ['network'],
  layout: ['network'],
  messages: ['network', 'solver', 'formats'],
  worker: ['network', 'solver', 'formats', 'layout'],
  canvas: ['network', 'layout'],
  state: ['network', 'solver', 'formats', 'layout', 'messages', 'worker'],
  ui: ['network', 'solver', 'formats', 'layout', 'messages', 'worker', 'canvas', 'state', 'offline'],
  offline: [],
  cli: ['network', 'solver', 'formats', 'messages'],
};
/** The folders of src/canvas/. Each may import only from those before it. */
const CANVAS_LAYERS = ['geometry', 'scene', 'culling', 'painting', 'overlays', 'steering', 'export', 'view'];
const PLATFORM_FREE = ['network', 'solver', 'formats', 'layout', 'messages'];
const PLATFORM_GLOBALS = ['window', 'document', 'navigator', 'location', 'self', 'process', 'Buffer'];

/** The workspace gets these passed in. */
const SURROUNDINGS = [
  ...PLATFORM_GLOBALS,
  'history',
  'localStorage',
  'sessionStorage',
  'indexedDB',
  'Worker',
  'Date',
  'setTimeout',
  'addEventListener',
];

/** The page reads the one shown plan. Only a tool's own panel may read that tool's derived values. */
const AROUND_THE_SHOWN_PLAN =
  'Read the plan through state/shown/showing.ts, so that no two parts can disagree.';
const SOLVERS_PLAN = [
  "Identifier[name='solution']",
  "MemberExpression[property.name='derived']",
  "ObjectPattern > Property[key.name='derived']",
];
const ANY_DERIVED_VALUE = 'ImportSpecifier[imported.name=/^(current|latest|upToDate)$/]';

const MODULE_STATE = [
  "VariableDeclaration[kind='let']",
  'VariableDeclaration > VariableDeclarator > NewExpression',
  'VariableDeclaration > VariableDeclarator > CallExpression[callee.name=/^create(?!Context)/]',
  'ExpressionStatement',
].map((what) => ({
  selector: `:matches(Program, Program > ExportNamedDeclaration) > ${what}`,
  message: 'A module holds no state and starts nothing. The workspace or the page does.',
}));

const barring = (selectors) => ({
  'no-restricted-syntax': [
    'error',
    ...MODULE_STATE,
    ...selectors.map((selector) => ({ selector, message: AROUND_THE_SHOWN_PLAN })),
  ],
});

/** `path` is the folder of src/ or one below it, and `later` are the folders beside that which it may not import. */
function importRules(folder, path = folder, later = []) {
  const allowed = MAY_IMPORT[folder];
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports point one way.' }];
  for (const layer of later) patterns.push({ regex: `^\\.\\./${layer}/`, message: 'Imports point one way.' });
  if (folder !== 'ui')
    patterns.push({ regex: '^(react|react-dom|zustand)$', message: 'Only ui/ knows React.' });
  if (folder !== 'ui' && folder !== 'state') patterns.push({ regex: '^zustand/', message: 'No store here.' });
  if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only cli/ knows Node.' });
  return {
    files: [`src/${path}/**`],
    ignores: ['**/*.css'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(PLATFORM_FREE.includes(folder) ? PLATFORM_GLOBALS : [])],
    },
  };
}

const importDirection = [
  ...Object.keys(MAY_IMPORT).map((folder) => importRules(folder)),
  ...CANVAS_LAYERS.map((layer, index) =>
    importRules('canvas', `canvas/${layer}`, CANVAS_LAYERS.slice(index + 1)),
  ),
];

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  importDirection,
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/{state,worker}/**/*.ts'], ignores: ['src/worker/worker.ts'], rules: barring([]) },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    ignores: ['src/ui/main*.ts'],
    rules: barring([...SOLVERS_PLAN, ANY_DERIVED_VALUE]),
  },
  { files: ['src/ui/{tools,watch}/**/*.{ts,tsx}'], rules: barring(SOLVERS_PLAN) },
  {
    files: ['src/state/**'],
    ignores: ['src/state/browser/**'],
    rules: { 'no-restricted-globals': ['error', ...SURROUNDINGS] },
  },
  {
    files: ['src/ui/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
