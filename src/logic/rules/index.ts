export * from './disjunction.ts';
export * from './equality.ts';
export {
  antisymmetry,
  conjoin,
  conjoinAll,
  conjuncts,
  discharge,
  dischargeAll,
  equalsTrue,
  firstConjunct,
  forwardImplication,
  fromEqualsTrue,
  modusPonens,
  secondConjunct,
  sortedHypotheses,
  TRUTH,
  undischarge,
} from './propositional.ts';
export * from './quantifiers.ts';
