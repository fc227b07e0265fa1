export { divisibilityTactic, proveDivisibility } from './divisibility.ts';
export { fieldTactic, proveField } from './field.ts';
export { proveRing, ringTactic } from './ring.ts';
