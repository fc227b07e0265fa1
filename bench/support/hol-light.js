// The peer: Debian's HOL Light, driven through its standard input.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const HOME = process.env.HOLLIGHT_DIR ?? '/usr/share/hol-light';

/** A phrase that reports the processor time of an OCaml expression, unless that fails. */
export const timed = (key, expression) =>
  `let start = Sys.time () in ignore (${expression}); Format.print_flush (); ` +
  `Stdlib.print_endline ("\\n@@ " ^ string_of_float (Sys.time () -. start) ^ " ${key}");;`;

/** Runs phrases of one line each in a new HOL Light. Gives the seconds of the `timed` ones, by key. */
export async function runHolLight(phrases) {
  const peer = spawn(join(HOME, 'ocaml'), ['-init', join(HOME, 'hol.ml')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const seconds = new Map();
  createInterface(peer.stdout).on('line', (line) => {
    const [, time, key] = /^@@ (\S+) (.*)$/.exec(line) ?? [];
    if (!key) return;
    seconds.set(key, Number(time));
    console.error(`HOL Light: ${key}, ${Number(time).toFixed(2)} s`);
  });
  peer.stdin.on('error', () => undefined).end(`${phrases.join('\n')}\n`);
  await once(peer, 'close').catch(() => {
    throw new Error(`cannot start HOL Light in ${HOME}: install hol-light and libnum-ocaml-dev`);
  });
  return seconds;
}
