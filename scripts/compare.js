// Prints where we differ from HOL Light: `corpus NAME...` or `library`. The reference tests make the
// same comparisons.
import './compile.js';
import { runSupport } from './run-support.js';

await runSupport('compare-command.ts', 'compare');
