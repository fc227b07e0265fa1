import type { Command } from 'commander';
import { canonicalPath } from '../../project/paths.ts';
import { contentFolderOf } from '../build.ts';
import { projectOptions, withCheckingOptions, type CheckingFlags } from '../options.ts';
import { wantsColor } from '../output.ts';
import { parsePort } from '../preview.ts';

interface DevFlags extends CheckingFlags {
  readonly port?: number;
}

async function dev(root: string, flags: DevFlags): Promise<void> {
  const options = {
    contentFolder: canonicalPath(await contentFolderOf(root)),
    base: '/',
    project: projectOptions(flags),
    color: wantsColor(process.stdout),
  };
  const { runDev } = await import('./run.ts');
  await runDev(options, flags.port);
}

export function addDevCommand(program: Command): void {
  const command = program
    .command('dev')
    .description('serve a book to this machine alone, and check it again as you edit it')
    .argument('[root]', 'the folder whose content/ holds the pages', '.')
    .option('--port <n>', 'the port (default: 4321, or else the next free one)', parsePort);
  withCheckingOptions(command).action(dev);
}
