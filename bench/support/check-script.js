// The process that `measure` starts.
import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { checkText } from '../../lib/index.js';

const { script, options } = await json(process.stdin);
// A new command keeps the proofs after it out of the cache, while the imports come from there.
const unseen = `"let unseen_${randomUUID().replaceAll('-', '')} = ALL_TAC".`;
const report = await checkText(`${unseen} ${script}`, {
  format: 'vhl',
  timeoutSeconds: 3600,
  ...options,
});
console.log(JSON.stringify({ report, megabytes: process.resourceUsage().maxRSS / 1024 }));
