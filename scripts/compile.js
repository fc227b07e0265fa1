// Compiles src/ into lib/. Every file of lib/ lies at its top, so each finds the others beside it.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { bundledPackages, licenceNotices, requireBanner } from './bundled-packages.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = join(root, 'lib');

const threads = readdirSync(join(root, 'src/cli')).filter((name) => name.endsWith('.thread.ts'));
const entryPoints = {
  main: 'src/cli/main.ts',
  index: 'src/api/index.ts',
  remark: 'src/api/remark.ts',
  project: 'src/project/index.ts',
  astro: 'src/plugins/astro/integration.ts',
  ...Object.fromEntries(threads.map((name) => [basename(name, '.ts'), `src/cli/${name}`])),
};

async function checkerHash() {
  const source = readFileSync(join(root, 'src/project/cache/hash.ts'), 'utf8');
  const { code } = await transform(source, { loader: 'ts' });
  const { hashCheckerSources } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return hashCheckerSources(root);
}

/** Another compilation, or a run of the command, may be under way: never show half a file. */
function install({ path, contents }) {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  const draft = `${path}.${process.pid}.draft`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  plugins: [bundledPackages],
  banner: { js: requireBanner },
  metafile: true,
  define: { COMPILED_CHECKER_HASH: JSON.stringify(await checkerHash()) },
  write: false,
  logLevel: 'warning',
}).catch((error) => {
  if (!error.errors) throw error;
  process.exit(1);
});

mkdirSync(outdir, { recursive: true });
// Chunks go first, so that an entry point never names one that is not there yet.
const isEntry = ({ path }) => basename(path, '.js') in entryPoints;
outputFiles.toSorted((first, second) => isEntry(first) - isEntry(second)).forEach(install);
install({
  path: join(outdir, 'LICENSES.txt'),
  contents: Buffer.from(licenceNotices(root, metafile)),
});
const current = new Set(outputFiles.map(({ path }) => basename(path)));
for (const name of readdirSync(outdir)) {
  if (name.endsWith('.js') && !current.has(name)) rmSync(join(outdir, name), { force: true });
}
