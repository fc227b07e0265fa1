// The checking and rendering of `holbook dev`. It lives on, with one answer for each message.
import { parentPort, workerData } from 'node:worker_threads';
import type { BookOptions } from '../../plugins/book/assemble.ts';
import type { Site } from '../../plugins/book/model.ts';
import { Drafts, type Changes, type Draft } from '../../plugins/dev/drafts.ts';
import { changesOf, type SiteChanges } from '../../plugins/dev/site-changes.ts';
import { progressSender, sendAnswer } from './thread.ts';

const options: BookOptions = workerData;
const drafts = new Drafts({
  ...options,
  project: { ...options.project, onProgress: progressSender() },
});

export type DevAnswer = Omit<Draft, 'site'> & { readonly changes: SiteChanges | null };

let sent: Site | null = null;

parentPort!.on('message', async (edits: Changes) => {
  const { site, ...draft } = await drafts.next(edits);
  sendAnswer({ ...draft, changes: site && changesOf(sent, site) } satisfies DevAnswer);
  sent = site ?? sent;
});
