// The checking and rendering of `holbook dev`. It lives on, with one answer for each message.
import { parentPort, workerData } from 'node:worker_threads';
import type { BookOptions } from '../plugins/book/assemble.ts';
import { Drafts, type Changes } from '../plugins/dev/drafts.ts';
import { progressSender, sendAnswer } from './thread.ts';

const options: BookOptions = workerData;
const drafts = new Drafts({
  ...options,
  project: { ...options.project, onProgress: progressSender() },
});

parentPort!.on('message', async (changes: Changes) => sendAnswer(await drafts.next(changes)));
