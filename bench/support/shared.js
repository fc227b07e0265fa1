// The reference material: Solovyev's scripts, the inequalities and the linear programs.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder =
  process.env.HOLBOOK_SHARED ?? fileURLToPath(new URL('../../../shared', import.meta.url));

export function sharedPath(...parts) {
  const path = join(folder, ...parts);
  if (!existsSync(path)) throw new Error(`there is no ${path}: set HOLBOOK_SHARED`);
  return path;
}

/** The rows of a file of tab-separated values, keyed by its first line. */
export function sharedTable(...parts) {
  const lines = readFileSync(sharedPath(...parts), 'utf8')
    .split('\n')
    .filter(Boolean);
  const [keys, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
}
