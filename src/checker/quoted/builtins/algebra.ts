// Polynomial equations and divisibility.
import { proveField, proveRing } from '../../../logic/algebra/index.ts';
import { term, theorem, withTheory, type BuiltinTable } from '../signature.ts';

export const algebraBuiltins: BuiltinTable = () => ({
  NUM_RING: withTheory([term], theorem, proveRing),
  INT_RING: withTheory([term], theorem, proveRing),
  REAL_RING: withTheory([term], theorem, proveRing),
  REAL_FIELD: withTheory([term], theorem, proveField),
});
