import { basename, dirname, join, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { pathSlug } from '../../plugins/book/addresses/path-slug.ts';
import { EXPORT_FORMATS, type ExportFormat } from '../../plugins/export/model.ts';
import { isUntouchedExport } from '../../plugins/export/seal.ts';
import { canonicalPath, formatOf, kindOfPath } from '../../project/paths.ts';
import { inertText } from '../annotations.ts';
import type { ExportAnswer, ExportRequest } from '../threads/export.thread.ts';
import { projectOptions, withCheckingOptions, type CheckingFlags } from '../options.ts';
import { EXIT, UsageError, wantsColor } from '../output.ts';
import { runInThread } from '../threads/thread.ts';
import { firstObstacle, writeFiles } from './write-files.ts';

interface ExportFlags extends CheckingFlags {
  readonly format: ExportFormat;
  readonly out?: string;
  readonly force?: boolean;
}

interface Job {
  readonly source: string;
  readonly stem: string;
  readonly folder: string;
  readonly document: string;
}

function plan(paths: readonly string[], { out, format }: ExportFlags): Job[] {
  if (out !== undefined && (out === '' || kindOfPath(out) === 'file'))
    throw new UsageError('--out must be a folder');
  const jobs = new Map<string, Job>();
  for (const source of paths) {
    if (kindOfPath(source) === null) throw new UsageError(`there is no file ${source}`);
    if (kindOfPath(source) !== 'file' || !formatOf(source))
      throw new UsageError(`${source} is neither a .md page nor a .vhl script`);
    const [stem, folder] = [pathSlug(basename(source)), out ?? dirname(source)];
    const document = join(folder, `${stem}.${format === 'html' ? 'html' : 'tex'}`);
    const other = jobs.get(resolve(document))?.source;
    if (other && canonicalPath(other) !== canonicalPath(source))
      throw new UsageError(`${other} and ${source} would both be written to ${document}`);
    jobs.set(resolve(document), { source, stem, folder, document });
  }
  return [...jobs.values()];
}

async function exportFiles(paths: string[], flags: ExportFlags): Promise<void> {
  const jobs = plan(paths, flags);
  const answer = await runInThread<ExportRequest, ExportAnswer>(
    new URL('export.thread.js', import.meta.url),
    {
      jobs,
      format: flags.format,
      options: projectOptions(flags),
      color: wantsColor(process.stdout),
    },
  );
  if ('refusal' in answer) throw new UsageError(answer.refusal);
  process.stdout.write(inertText(answer.report));
  const files = jobs.flatMap(({ folder }, i) =>
    [...(answer.results[i] ?? [])].map(([name, content]) => [join(folder, name), content] as const),
  );
  const obstacle = flags.force ? undefined : firstObstacle(files, isUntouchedExport);
  if (obstacle) {
    throw new UsageError(
      `${obstacle} was not made by an export, or has been edited, so nothing is written: ` +
        'move it, choose another --out, or replace it with --force',
    );
  }
  writeFiles(files);
  jobs.forEach(({ source, document }, i) => {
    process.stdout.write(answer.results[i] ? `wrote ${document}\n` : `${source} is not exported\n`);
  });
  process.exitCode = answer.results.includes(null) ? EXIT.fault : EXIT.ok;
}

export function addExportCommand(program: Command): void {
  const format = new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS);
  const command = program
    .command('export')
    .description('write pages and scripts as LaTeX for a paper, or each as one HTML file')
    .argument('<files...>', '.md or .vhl files')
    .addOption(format.makeOptionMandatory())
    .option('--out <dir>', 'where to write (default: beside each file)')
    .option('--force', 'also replace files that no export made, or that have been edited');
  withCheckingOptions(command).action(exportFiles);
}
