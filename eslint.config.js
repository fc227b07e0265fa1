import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Imports point one way: each layer may use only those before it.
const layers = ['kernel', 'logic', 'verify', 'checker', 'project', 'plugins', 'api', 'cli'];
const portableLayers = layers.slice(0, layers.indexOf('project'));

function importRule(layer, kernelFiles = ['index']) {
  const above = [...layers.slice(layers.indexOf(layer) + 1), 'site'];
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down to the kernel.' },
    {
      regex: `/kernel/(?!(${kernelFiles.join('|')})\\.ts$)`,
      message: 'Use the kernel through its index.',
    },
  ];
  if (layer === 'kernel')
    patterns.push({ regex: '^(?!\\./)', message: 'The kernel imports nothing.' });
  if (portableLayers.includes(layer)) {
    patterns.push({
      regex: `^(node:|(${builtinModules.join('|')})$)`,
      message: 'This layer also runs in a browser.',
    });
  }
  return { 'no-restricted-imports': ['error', { patterns }] };
}

export default defineConfig(
  { ignores: ['lib/', 'dist/', '**/.astro/', '**/.holbook/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['src/**/*.ts', 'site/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layers.map((layer) => ({ files: [`src/${layer}/**`], rules: importRule(layer) })),
  {
    files: portableLayers.map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  { files: ['src/project/cache/decode.ts'], rules: importRule('project', ['index', 'restore']) },
);
