// Natural deduction for truth, conjunction and implication. Each rule instantiates a schema that is
// proved once, so that its cost does not depend on the size of its terms.
import {
  abstract,
  abstraction,
  alphaEqual,
  apply,
  equation,
  implication,
  AND,
  assume,
  boolType,
  congruence,
  conjunction,
  deductAntisymmetry,
  equalityMp,
  failure,
  IMPLIES,
  instantiate,
  reflexivity,
  transitivity,
  TRUE,
  variable,
  type Abstraction,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { compareHypotheses } from '../terms/order.ts';
import { asConjunction, asImplication, isConjunction, left, right, T } from '../terms/shapes.ts';
import {
  applyDefinition,
  applyFunction,
  applyToArgument,
  beta,
  cut,
  symmetry,
} from './equality.ts';

export const [p, q, r]: Variable[] = ['p', 'q', 'r'].map((name) => variable(name, boolType));

/** A schema over `p` and `q`, at these two terms. */
export function atTerms(schema: Theorem, first: Term, second: Term): Theorem {
  return instantiate(
    [
      [p, first],
      [q, second],
    ],
    schema,
  );
}

/** `⊢ T` */
export const TRUTH: Theorem = equalityMp(symmetry(TRUE.theorem), reflexivity(abstract(p, p)));

/** From `A ⊢ p`, derive `A ⊢ p <=> T`. */
export function equalsTrue(theorem: Theorem): Theorem {
  return deductAntisymmetry(theorem, TRUTH);
}

/** From `A ⊢ p <=> T`, derive `A ⊢ p`. */
export function fromEqualsTrue(theorem: Theorem): Theorem {
  if (theorem.rhs !== T) throw failure`${theorem.lhs} comes to ${theorem.rhs}, not to T`;
  return equalityMp(symmetry(theorem), TRUTH);
}

const unfoldAnd = applyDefinition(AND.theorem, [p, q]);

/** `p /\ q ⊢ p` or `p /\ q ⊢ q`: the pair that defines conjunction, applied to a projection. */
function projection(chosen: Variable): Theorem {
  const select = abstract(p, abstract(q, chosen));
  const selected = (pair: Term): Theorem => {
    const applied = beta(apply(pair, select));
    return transitivity(
      applied,
      applyDefinition(reflexivity(select), [left(applied.rhs), right(applied.rhs)]),
    );
  };
  const pairs = equalityMp(unfoldAnd, assume(conjunction(p, q)));
  const equal = transitivity(symmetry(selected(pairs.lhs)), applyToArgument(pairs, select));
  return fromEqualsTrue(transitivity(equal, selected(pairs.rhs)));
}
const FIRST = projection(p);
const SECOND = projection(q);

/** `p ⊢ q <=> p /\ q` */
const ADJOIN = ((): Theorem => {
  const { bound } = left(unfoldAnd.rhs) as Abstraction;
  const pairs = congruence(applyFunction(bound, equalsTrue(assume(p))), equalsTrue(assume(q)));
  return deductAntisymmetry(SECOND, equalityMp(symmetry(unfoldAnd), abstraction(bound, pairs)));
})();

/** From `A ⊢ p` and `B ⊢ q`, derive `A ∪ B ⊢ p /\ q`. */
export function conjoin(first: Theorem, second: Theorem): Theorem {
  return equalityMp(cut(first, atTerms(ADJOIN, first.conclusion, second.conclusion)), second);
}

export function conjoinAll(theorems: readonly Theorem[]): Theorem {
  return theorems.length === 0
    ? TRUTH
    : theorems.reduceRight((rest, theorem) => conjoin(theorem, rest));
}

function project(schema: Theorem, both: Theorem): Theorem {
  const { fn, arg } = asConjunction(both.conclusion);
  return cut(both, atTerms(schema, fn.arg, arg));
}

/** From `A ⊢ p /\ q`, derive `A ⊢ p`. */
export const firstConjunct = (both: Theorem): Theorem => project(FIRST, both);

/** From `A ⊢ p /\ q`, derive `A ⊢ q`. */
export const secondConjunct = (both: Theorem): Theorem => project(SECOND, both);

/** The leaves of a tree of conjunctions, from left to right. */
export function conjuncts(theorem: Theorem, found: Theorem[] = []): Theorem[] {
  for (; isConjunction(theorem.conclusion); theorem = secondConjunct(theorem))
    conjuncts(firstConjunct(theorem), found);
  found.push(theorem);
  return found;
}

/** `⊢ (p /\ q <=> p) <=> p ==> q` */
const FOLD_IMPLIES = symmetry(applyDefinition(IMPLIES.theorem, [p, q]));

/** From `A ⊢ q`, derive `A - {p} ⊢ p ==> q`. */
export function discharge(antecedent: Term, theorem: Theorem): Theorem {
  const { conclusion } = theorem;
  const both = equalityMp(atTerms(ADJOIN, antecedent, conclusion), theorem);
  return equalityMp(
    atTerms(FOLD_IMPLIES, antecedent, conclusion),
    deductAntisymmetry(both, atTerms(FIRST, antecedent, conclusion)),
  );
}

/** `p ⊢ p ==> q <=> q` */
const DETACH = ((): Theorem => {
  const same = equalityMp(symmetry(FOLD_IMPLIES), assume(FOLD_IMPLIES.rhs));
  return deductAntisymmetry(
    discharge(p, assume(q)),
    secondConjunct(equalityMp(symmetry(same), assume(p))),
  );
})();

/** From `A ⊢ p ==> q`, derive `A ∪ {p} ⊢ q`. */
export function undischarge(implication: Theorem): Theorem {
  const { fn, arg } = asImplication(implication.conclusion);
  return equalityMp(atTerms(DETACH, fn.arg, arg), implication);
}

/** From `A ⊢ p ==> q` and `B ⊢ p`, derive `A ∪ B ⊢ q`. */
export function modusPonens(implication: Theorem, antecedent: Theorem): Theorem {
  const { fn, arg } = asImplication(implication.conclusion);
  if (!alphaEqual(fn.arg, antecedent.conclusion))
    throw failure`${fn.arg} is needed, but the theorem says ${antecedent.conclusion}`;
  return equalityMp(cut(antecedent, atTerms(DETACH, fn.arg, arg)), implication);
}

/** The hypotheses in HOL Light's order, which scripts can see. */
export function sortedHypotheses(theorem: Theorem): Term[] {
  return [...theorem.hypotheses].sort(compareHypotheses);
}

export function dischargeAll(theorem: Theorem): Theorem {
  return sortedHypotheses(theorem).reduce(
    (result, hypothesis) => discharge(hypothesis, result),
    theorem,
  );
}

/** From `A ⊢ p ==> q` and `B ⊢ q ==> p`, derive `A ∪ B ⊢ p <=> q`. */
export function antisymmetry(forward: Theorem, backward: Theorem): Theorem {
  const { fn, arg } = asImplication(forward.conclusion);
  return modusPonens(modusPonens(atTerms(BOTH_WAYS, fn.arg, arg), forward), backward);
}

/** `⊢ (p ==> q) ==> (q ==> p) ==> (p <=> q)` */
const BOTH_WAYS = ((): Theorem => {
  const [forward, backward] = [implication(p, q), implication(q, p)];
  return discharge(
    forward,
    discharge(
      backward,
      deductAntisymmetry(undischarge(assume(backward)), undischarge(assume(forward))),
    ),
  );
})();

/** From `A ⊢ p <=> q`, derive `A ⊢ p ==> q`. */
export function forwardImplication(equivalence: Theorem): Theorem {
  const { lhs, rhs } = equivalence;
  return modusPonens(atTerms(FORWARD, lhs, rhs), equivalence);
}

/** `⊢ (p <=> q) ==> p ==> q` */
const FORWARD = discharge(
  equation(p, q),
  discharge(p, equalityMp(assume(equation(p, q)), assume(p))),
);
