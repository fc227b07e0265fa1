// The process that `measure` starts.
import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { checkText } from '../../lib/index.js';

const { script, options } = await json(process.stdin);
// The comment keeps the script out of the cache, while its imports come from there.
const report = await checkText(`${script}\n(* ${randomUUID()} *)`, {
  format: 'vhl',
  timeoutSeconds: 3600,
  ...options,
});
console.log(JSON.stringify({ report, megabytes: process.resourceUsage().maxRSS / 1024 }));
