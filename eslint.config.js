import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

/** The folders of src/ that each folder may import. */
const MAY_IMPORT = {
  rules: [],
  cli: ['rules'],
  vite: ['cli', 'rules'],
  arena: ['rules'],
  ui: ['arena', 'rules'],
  game: ['ui', 'arena', 'rules'],
  lab: ['ui', 'arena', 'rules'],
};

/** The floors of src/rules/, from the bottom. A folder may import only from lower floors. */
const FLOORS = [
  ['data'],
  ['dice'],
  ['formula'],
  ['scope'],
  ['xp', 'modifiers'],
  ['progression'],
  ['rulebook'],
  ['actor', 'analysis'],
  ['diff'],
];

function floorRules(folder) {
  const banned = FLOORS.slice(FLOORS.findIndex((floor) => floor.includes(folder)))
    .flat()
    .filter((other) => other !== folder);
  const pattern = {
    regex: `^(\\.\\./)+(${[...banned, 'index', 'internal'].join('|')})[/.]`,
    message: `Inside rules/, import only from a lower floor: ${FLOORS.map((floor) => floor.join(', ')).join(' < ')}.`,
  };
  return { ...importRules('rules', pattern), files: [`src/rules/${folder}/**`] };
}

function importRules(folder, ...more) {
  const banned = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && !MAY_IMPORT[folder].includes(other),
  );
  const patterns = [
    ...more,
    {
      regex: `^(\\.\\./)+(${banned.join('|')})/`,
      message: 'Imports run one way: game, lab → ui → arena → rules, and vite → cli → rules.',
    },
    {
      regex: '/rules/(?!(index|internal)\\.js$)',
      message: 'Import the package through rules/index.js or rules/internal.js.',
    },
  ];
  if (folder !== 'game') patterns.push({ regex: '^phaser', message: 'Only game/ uses Phaser.' });
  if (!['cli', 'vite'].includes(folder))
    patterns.push({ regex: '^node:', message: 'Only cli/ and vite/ use Node.' });
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'lib', 'coverage'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: { allowDefaultProject: ['vite.config.ts'] } },
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  ...Object.keys(MAY_IMPORT).map((folder) => importRules(folder)),
  ...FLOORS.flat().map(floorRules),
  {
    ...importRules('lab', {
      regex: '^\\.\\./\\w[\\w-]*/',
      message: 'No tool imports another. Shared parts are in parts/.',
    }),
    files: ['src/lab/tools/*/**'],
  },
  {
    files: ['src/rules/**', 'src/arena/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take all chance from Dice.' },
      ],
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'localStorage', 'process', 'Buffer', 'fetch']
          .concat('Date', 'performance', 'setTimeout', 'setInterval')
          .map((name) => ({ name, message: 'rules/ and arena/ are pure and synchronous.' })),
      ],
    },
  },
  {
    // Tests hand in wrong types on purpose, and read JSON without declaring its shape.
    files: ['test/**/*.ts'],
    rules: Object.fromEntries(
      ['argument', 'assignment', 'call', 'member-access', 'return'].map((kind) => [
        `@typescript-eslint/no-unsafe-${kind}`,
        'off',
      ]),
    ),
  },
);
