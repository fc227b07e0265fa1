export { fieldTactic, proveField } from './field.ts';
export { proveRing, ringTactic } from './ring.ts';
