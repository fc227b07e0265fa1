export { arithTactic, arithWithAssumptions, proveLinear } from './prove.ts';
