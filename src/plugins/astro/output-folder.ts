// The folder that receives a site. A build replaces it whole, so it must hold nothing else.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const manifestName = '.holbook-site.json';

/** What file managers leave in any folder that they show. */
const litter = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

export interface Manifest {
  readonly base: string;
  readonly files: readonly string[];
}

function* filesUnder(folder: string, prefix = ''): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name), `${prefix}${entry.name}/`);
    else if (!litter.has(entry.name)) yield prefix + entry.name;
  }
}

export function writeManifest(folder: string, base: string): void {
  const manifest: Manifest = { base, files: [...filesUnder(folder)] };
  writeFileSync(join(folder, manifestName), JSON.stringify(manifest));
}

/** Null unless a build made this folder. */
export function readManifest(folder: string): Manifest | null {
  try {
    const { base, files } = JSON.parse(readFileSync(join(folder, manifestName), 'utf8'));
    return typeof base === 'string' && Array.isArray(files) ? { base, files } : null;
  } catch {
    return null;
  }
}

/** Why a site may not replace `folder`, or null if it may. */
export function obstacleIn(folder: string): string | null {
  if (!existsSync(folder)) return null;
  if (!statSync(folder).isDirectory()) return 'is a file, not a folder';
  const built = new Set([manifestName, ...(readManifest(folder)?.files ?? [])]);
  for (const file of filesUnder(folder)) {
    if (!built.has(file)) return `holds ${file}, which no build made`;
  }
  return null;
}

/** Moves `site` to `target`. The old site stays until the new one lies complete beside it. */
export function replaceFolder(target: string, site: string): void {
  const folder = existsSync(target) ? realpathSync(target) : target;
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(join(dirname(folder), `.${basename(folder)}-`));
  const [fresh, old] = [join(staging, 'new'), join(staging, 'old')];
  try {
    moveFolder(site, fresh);
    if (existsSync(folder)) renameSync(folder, old);
    renameSync(fresh, folder);
  } finally {
    if (!existsSync(folder) && existsSync(old)) renameSync(old, folder);
    rmSync(staging, { recursive: true, force: true });
  }
}

function moveFolder(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true });
  }
}
