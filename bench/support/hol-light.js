// The peer: Debian's HOL Light, driven through its standard input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const HOME = process.env.HOLLIGHT_DIR ?? '/usr/share/hol-light';
export const BENCH_FOLDER = fileURLToPath(new URL('../../.holbook/bench', import.meta.url));

// The analysis library has a theorem named `open_in`.
const PEAK_MEMORY =
  'let status = Stdlib.open_in "/proc/self/status" in let rec find () = let line = input_line status in ' +
  'if String.sub line 0 5 = "VmHWM" then line else find () in find ()';

/** A phrase that reports the processor time since `start`. It fails unless `witness` is bound. */
export const since = (key, start, witness = '()') =>
  `ignore (${witness}); Format.print_flush (); Stdlib.print_endline ` +
  `("\\n@@ " ^ string_of_float (Sys.time () -. ${start}) ^ " " ^ (${PEAK_MEMORY}) ^ " ${key}");;`;

/** A phrase that reports the processor time of an OCaml expression, unless that fails. */
export const timed = (key, expression) =>
  `let start = Sys.time () in ${since(key, 'start', expression)}`;

/**
 * Runs phrases of one line each in a new HOL Light, whose output goes to `NAME.log`.
 * Gives `{ seconds, megabytes }` for each key that was reported.
 */
export async function runHolLight(name, phrases) {
  const peer = spawn(join(HOME, 'ocaml'), ['-init', join(HOME, 'hol.ml')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  mkdirSync(BENCH_FOLDER, { recursive: true });
  peer.stdout.pipe(createWriteStream(join(BENCH_FOLDER, `${name}.log`)));
  const results = new Map();
  createInterface(peer.stdout).on('line', (line) => {
    const [, time, kilobytes, key] = /^@@ (\S+) VmHWM:\s*(\d+) kB (.*)$/.exec(line) ?? [];
    if (!key) return;
    results.set(key, { seconds: Number(time), megabytes: kilobytes / 1024 });
    console.error(`HOL Light: ${key}, ${Number(time).toFixed(2)} s`);
  });
  peer.stdin.on('error', () => undefined).end(`${phrases.join('\n')}\n`);
  await once(peer, 'close').catch(() => {
    throw new Error(`cannot start HOL Light in ${HOME}: install hol-light and libnum-ocaml-dev`);
  });
  return results;
}
