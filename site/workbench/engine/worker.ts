// The entry point of the worker, in which the kernel runs.
import type { Notice, Request } from './protocol.ts';
import { requestHandler } from './session/serve.ts';

async function fetchText(url: string, mayChange: boolean): Promise<string> {
  const response = await fetch(url, { cache: mayChange ? 'no-cache' : 'default' });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

const handle = requestHandler(fetchText, (reply) => postMessage(reply));
addEventListener('message', ({ data }: MessageEvent<Request | Notice>) => void handle(data));
