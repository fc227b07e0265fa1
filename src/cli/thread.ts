// Long proofs recurse deeply. The main thread's stack is the system's, and raising V8's limit past
// it would crash the process; a worker gets a stack of the size that it asks for.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import type { Progress } from '../project/types.ts';
import { ProgressDisplay } from './progress.ts';

// A proof makes many terms that die young, so a large nursery saves most collections.
const resourceLimits = { stackSizeMb: 64, maxYoungGenerationSizeMb: 96 };

type Message<Answer> = { readonly progress: Progress } | { readonly answer: Answer };

/** Runs a compiled module that calls `serve`, and shows its progress meanwhile. */
export async function runInThread<Request, Answer>(module: URL, request: Request): Promise<Answer> {
  const worker = new Worker(module, { workerData: request, resourceLimits });
  const display = new ProgressDisplay();
  try {
    return await new Promise<Answer>((resolve, reject) => {
      worker.on('message', (message: Message<Answer>) =>
        'answer' in message ? resolve(message.answer) : display.update(message.progress),
      );
      worker.on('error', reject);
      worker.on('exit', () => reject(new Error('the checking thread stopped without an answer')));
    });
  } finally {
    display.stop();
  }
}

/** The other end of `runInThread`. */
export async function serve<Request, Answer>(
  work: (request: Request, onProgress: (progress: Progress) => void) => Promise<Answer>,
): Promise<void> {
  const send = (message: Message<Answer>): void => parentPort?.postMessage(message);
  let last: Progress | undefined;
  const answer = await work(workerData, (progress) => {
    if (progress.theorem === last?.theorem && progress.id === last.id) return;
    send({ progress: (last = progress) });
  });
  send({ answer });
}
