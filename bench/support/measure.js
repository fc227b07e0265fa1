// Checks one script in a process of its own, so that no table or compiled code carries over.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const program = fileURLToPath(new URL('check-script.js', import.meta.url));

/** The report of the script's last theorem, with the peak memory in megabytes. Throws on a fault. */
export function measure(script, options = {}) {
  const output = execFileSync(process.execPath, [program], {
    input: JSON.stringify({ script, options }),
    maxBuffer: Infinity,
  });
  const { report, megabytes } = JSON.parse(output);
  const [{ theorems, diagnostics }] = report.files;
  if (!report.ok) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return { ...theorems.at(-1), megabytes };
}
