// Our side of the arithmetic, in a process of its own: node calculate.js binary|large [warm]
import { theory, verifier } from '../support/verifier.js';
import { CALCULATIONS, randomCalculations } from './work.js';

const { binary, inferenceCount, libraryTerm, numeral } = verifier;
const naturals = verifier.largeNaturals(theory);
const METHODS = { '+': 'add', '*': 'multiply', DIV: 'divide' };

/** Each writes the operands, which neither side is charged for, and returns the proof to run. */
const PREPARE = {
  binary(operator, pair) {
    const term = binary(libraryTerm(theory, operator), ...pair.map((n) => numeral(theory, n)));
    return () => verifier.evaluateNatural(theory, term);
  },
  large(operator, pair) {
    const operands = pair.map((n) => naturals.natural(n));
    return () => naturals[METHODS[operator]](...operands);
  },
};

const [numerals, isWarm] = process.argv.slice(2);
const proofsOf = (calculations) =>
  calculations.flatMap(({ operator, pairs }) =>
    pairs.map((pair) => PREPARE[numerals](operator, pair)),
  );

// Other operands fill our tables of digits, as HOL Light fills its own while it loads.
if (isWarm) for (const prove of proofsOf(randomCalculations())) prove();
const proofs = proofsOf(CALCULATIONS);
const [started, before] = [performance.now(), inferenceCount()];
for (const prove of proofs) prove();
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ seconds, inferences: inferenceCount() - before }));
