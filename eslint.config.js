import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import importX, { createNodeResolver } from 'eslint-plugin-import-x'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports point down this list only. docs/architecture.md has the same one. */
export const LAYERS = [
  'action',
  'cli',
  'init',
  'integrations',
  'sqltest',
  'sandbox',
  'run',
  'template',
  'reset',
  'connections',
  'migrations',
  'janitor',
  'server',
  'postgres',
  'sql-text',
  'support',
]
const DOORS = ['action', 'cli', 'integrations']

const layerRules = LAYERS.map((layer, depth) => {
  const above = ['index.ts', ...LAYERS.slice(0, depth).map((name) => `${name}/`)]
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})`, message: 'Imports point down the layers only.' },
    ...(layer === 'action'
      ? []
      : [{ group: ['@actions/*'], message: 'Only the Action knows of GitHub.' }]),
  ]
  const silent = {
    'no-console': 'error',
    'no-restricted-properties': [
      'error',
      ...['exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
        object: 'process',
        property,
        message: 'The core returns values; it never prints or exits.',
      })),
    ],
  }
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      ...(!DOORS.includes(layer) && silent),
    },
  }
})

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layerRules,
  { files: ['examples/jest/**'], languageOptions: { globals: globals.jest } },
)
