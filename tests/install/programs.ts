// Running programs as a user would, with nothing of the checkout within their reach.
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** What npm and Vitest set for the tests would steer the programs that they start. */
const isInherited = (name) =>
  !/^(npm_(package|lifecycle)_|npm_config_local_prefix|VITEST|NODE_(ENV|PATH)$|(BASE_URL|MODE|DEV|PROD|SSR|TEST|GITHUB_ACTIONS|HOLBOOK_CACHE_DIR)$)/.test(
    name,
  );

export function environment(node = process.execPath, added = {}) {
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.includes('node_modules'));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => isInherited(name))),
    PATH: [dirname(node), ...path].join(delimiter),
    NO_COLOR: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
    ...added,
  };
}

/** Gives the standard output, or rejects with all that the program wrote. */
export async function run(program, args, options = {}) {
  try {
    return (await promisify(execFile)(program, args, { env: environment(), ...options })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Installs packages in a new project, and gives the folder of its packages. */
export async function installPackages(folder, packages, env = environment()) {
  mkdirSync(folder);
  // The package `node` fetches its program in an install script.
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  await run('npm', ['install', ...packages], { cwd: folder, env });
  return join(folder, 'node_modules');
}

/** The program of a major version of Node, or of `latest`. */
export async function nodeOfVersion(version, folder) {
  if (process.versions.node.startsWith(`${version}.`)) return process.execPath;
  const packages = await installPackages(join(folder, `node-${version}`), [`node@${version}`]);
  return join(packages, 'node', 'bin', 'node');
}
