export { splitSentences, type Sentence } from './language/sentences.ts';
export type * from './record.ts';
export { countVerifications } from './reuse/verifications.ts';
export {
  checkScript,
  scanDataFiles,
  scanImports,
  type Activity,
  type CheckOptions,
} from './script.ts';
export { initialState, type State } from './state.ts';
export { endOfScript, step, type StepOptions, type StepResult } from './step.ts';
export type { Effect, Unit } from './unit.ts';
export { loadProceduresFor } from './verifier.ts';
