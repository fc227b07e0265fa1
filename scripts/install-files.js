// Puts compiled files in place. Another compilation, or a run of the command, may be under way.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Never shows half a file. */
function install({ path, contents }) {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  const draft = `${path}.${process.pid}.draft`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

/** Writes `files` in `folder`, and removes the modules that an earlier compilation left there. */
export function installFiles(folder, files, entryPoints) {
  mkdirSync(folder, { recursive: true });
  // Chunks go first, so that an entry point never names one that is not there yet.
  const isEntry = ({ path }) => basename(path, '.js') in entryPoints || path.endsWith('.cjs');
  files.toSorted((first, second) => isEntry(first) - isEntry(second)).forEach(install);
  const current = new Set(files.map(({ path }) => basename(path)));
  for (const name of readdirSync(folder)) {
    if (/\.(c?js|bytecode)$/.test(name) && !current.has(name))
      rmSync(join(folder, name), { force: true });
  }
}
