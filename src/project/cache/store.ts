// The cache's files. Whatever goes wrong here is a miss, never an error.
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { packageRoot } from '../paths.ts';
import { hashCheckerSources, hashOf } from './hash.ts';

/** Set by the compile script. Code that runs from `src/` hashes the sources itself. */
declare const COMPILED_CHECKER_HASH: string | undefined;
let checkerHash: string | undefined;

function checkerVersion(): string {
  return (checkerHash ??=
    typeof COMPILED_CHECKER_HASH === 'string'
      ? COMPILED_CHECKER_HASH
      : hashCheckerSources(packageRoot()));
}

export type Part = 'page' | 'unit' | 'record' | 'states' | 'markup';

/** These are large, and a file that is only imported needs neither. */
const isCompressed = (part: Part): boolean => part === 'record' || part === 'states';
const CHECKSUM_LENGTH = 64;

/** A checksum also covers the name and the version, so that a moved entry is a damaged one. */
const checksum = (name: string, content: Uint8Array): string =>
  hashOf(checkerVersion(), name, content);

export class Store {
  readonly #folder: string;
  readonly #readable: boolean;

  constructor(cacheDir: string, { fresh }: { readonly fresh: boolean }) {
    this.#folder = join(cacheDir, checkerVersion().slice(0, 16));
    this.#readable = !fresh;
  }

  read(key: string, part: Part): Buffer | null {
    if (!this.#readable) return null;
    const name = `${key}.${part}`;
    try {
      const file = readFileSync(join(this.#folder, name));
      const content = file.subarray(CHECKSUM_LENGTH);
      if (file.toString('latin1', 0, CHECKSUM_LENGTH) !== checksum(name, content)) return null;
      return isCompressed(part) ? inflateRawSync(content) : content;
    } catch {
      return null;
    }
  }

  /** A reader sees the old entry or the new one, never a part of either. */
  write(key: string, part: Part, text: string): void {
    const name = `${key}.${part}`;
    const content = isCompressed(part) ? deflateRawSync(text, { level: 1 }) : Buffer.from(text);
    const draft = join(this.#folder, `${randomUUID()}.draft`);
    try {
      mkdirSync(this.#folder, { recursive: true });
      writeFileSync(draft, Buffer.concat([Buffer.from(checksum(name, content)), content]));
      renameSync(draft, join(this.#folder, name));
    } catch {
      discard(draft);
    }
  }
}

function discard(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // It was never made.
  }
}
