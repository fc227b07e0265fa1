import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Runs a command that is written in tests/support. Its function `name` gives the exit status. */
export async function runSupport(path, name) {
  const bundle = new URL(`../.holbook/${name}.js`, import.meta.url);
  await build({
    entryPoints: [fileURLToPath(new URL(`../tests/support/${path}`, import.meta.url))],
    outfile: fileURLToPath(bundle),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  try {
    const { [name]: command } = await import(bundle.href);
    process.exitCode = await command(process.argv.slice(2));
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  }
}
