// Prints where we differ from HOL Light: `corpus NAME...` or `library`. The reference tests make the
// same comparisons.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import './compile.js';

const bundle = new URL('../.holbook/compare.js', import.meta.url);
await build({
  entryPoints: [fileURLToPath(new URL('../tests/support/compare-command.ts', import.meta.url))],
  outfile: fileURLToPath(bundle),
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});

try {
  const { compare } = await import(bundle.href);
  process.exitCode = await compare(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
