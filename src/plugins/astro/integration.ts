import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { AstroError } from 'astro/errors';
import { z } from 'astro/zod';
import { kindOfPath } from '../../project/paths.ts';
import { assembleBook } from '../book/assemble.ts';
import { normalBase } from '../book/routes.ts';
import { siteIntegration } from './site-integration.ts';

const schema = z
  .object({
    /** The folder of pages. Like the other paths, it is relative to the Astro project's root. */
    content: z.string().default('content'),
    includeDirs: z.array(z.string()).default([]),
    cacheDir: z.string().min(1).optional(),
    fresh: z.boolean().optional(),
    jobs: z.number().int().positive().optional(),
    timeoutSeconds: z.number().positive().optional(),
    allowAdmitted: z.boolean().optional(),
  })
  .strict();

export type HolbookOptions = z.input<typeof schema>;

/** Checks the pages of a book, and adds them and their theorems to an Astro site. */
export default function holbook(given: HolbookOptions = {}): AstroIntegration {
  const parsed = schema.safeParse(given);
  if (!parsed.success) {
    const issues = parsed.error.issues.map(({ path, message }) => [...path, message].join(': '));
    throw fault(`Bad options for Holbook. ${issues.join('. ')}`);
  }
  const { content, includeDirs, cacheDir, ...checking } = parsed.data;

  return siteIntegration(async (config, logger) => {
    const root = fileURLToPath(config.root);
    const folder = (path: string): string => {
      if (kindOfPath(resolve(root, path)) === 'folder') return resolve(root, path);
      throw fault(`Holbook finds no folder ${resolve(root, path)}`);
    };
    const { site, report } = await assembleBook({
      contentFolder: folder(content),
      base: normalBase(config.base),
      project: {
        ...checking,
        root,
        includeDirs: includeDirs.map(folder),
        cacheDir: cacheDir && resolve(root, cacheDir),
      },
    });
    if (!site) throw fault(`The book has errors.\n\n${report.trimEnd()}`);
    if (report) logger.warn(report.trimEnd());
    return site;
  });
}

/** The fault is in the user's files, so a trace of our stack would not help. */
function fault(message: string): Error {
  return Object.assign(new AstroError(message), { stack: '' });
}
