// Changes the statements of the files that it is given, and prints those whose proofs still check.
import { runSupport } from './run-support.js';

await runSupport('mutation/command.ts', 'mutate');
