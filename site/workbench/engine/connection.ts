// The page's end of the worker. The worker starts at the first request, and again after it has ended.
import type { Reply, Request, Requests } from './protocol.ts';

/** What is needed of a `Worker`. */
export interface Port {
  postMessage(request: Request): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}

export interface ConnectionListener {
  onActivity(activity: string | null): void;
  /** The worker has ended, and its states with it. */
  onLoss(): void;
}

/** To start a worker again costs far more than to wait for an ordinary step. */
const GRACE_MS = 100;

export class Connection {
  readonly #base: string;
  readonly #start: () => Port;
  readonly #listener: ConnectionListener;
  #port: Port | null = null;
  #pending: { resolve(answer: unknown): void; reject(error: Error): void } | null = null;

  constructor(base: string, start: () => Port, listener: ConnectionListener) {
    this.#base = base;
    this.#start = start;
    this.#listener = listener;
  }

  /** One at a time. */
  ask<Method extends keyof Requests>(
    method: Method,
    ...args: Parameters<Requests[Method]>
  ): Promise<Awaited<ReturnType<Requests[Method]>>> {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve, reject };
      (this.#port ??= this.#open()).postMessage({ base: this.#base, method, args });
    });
  }

  /** Ends the worker, unless it is about to answer. */
  interrupt(): void {
    const pending = this.#pending;
    setTimeout(() => pending && this.#pending === pending && this.#end('it was stopped'), GRACE_MS);
  }

  #open(): Port {
    const port = this.#start();
    port.onmessage = ({ data }) => {
      if (port !== this.#port) return;
      if ('activity' in data) return this.#listener.onActivity(data.activity);
      const pending = this.#pending;
      this.#pending = null;
      if ('answer' in data) pending?.resolve(data.answer);
      else pending?.reject(new Error(data.refusal));
    };
    port.onerror = (event) => {
      event.preventDefault();
      if (port !== this.#port) return;
      this.#end(
        event.message
          ? `the prover crashed (${event.message})`
          : 'the prover could not be loaded: check the connection, and try again',
      );
    };
    return port;
  }

  #end(reason: string): void {
    this.#port?.terminate();
    this.#pending?.reject(new Error(reason));
    this.#port = this.#pending = null;
    this.#listener.onLoss();
  }
}
