import type { Port } from './connection.ts';
import type { Notice } from './protocol.ts';

/** Starts a worker now. The result gives that one first, unless it has failed, and then new ones. */
export function headStart(url: URL, base: string): () => Port {
  const start = (): Worker => new Worker(url, { type: 'module' });
  let early: Worker | null = start();
  early.onerror = () => (early = null);
  early.postMessage({ base } satisfies Notice);
  return () => {
    const worker = early ?? start();
    early = null;
    return worker;
  };
}
