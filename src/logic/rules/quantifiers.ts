// Natural deduction for the quantifiers.
import {
  abstraction,
  apply,
  assume,
  boolType,
  equalityMp,
  exists,
  EXISTS,
  failure,
  FORALL,
  freeVariables,
  functionType,
  instantiate,
  instantiateTypes,
  matchType,
  transitivity,
  typeVariable,
  variable,
  type Abstraction,
  type Substitution,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
  type Variable,
} from '../../kernel/index.ts';
import { memoized } from '../budget.ts';
import { isFreeInAny, sequentTerms, variant } from '../terms/operations.ts';
import { asExists, asForall, isForall, left, stripForall } from '../terms/shapes.ts';
import { applyDefinition, applyToArgument, beta, cut, symmetry } from './equality.ts';
import {
  discharge,
  equalsTrue,
  fromEqualsTrue,
  modusPonens,
  q,
  undischarge,
} from './propositional.ts';

const A = typeVariable('A');
const P = variable('P', functionType(A, boolType));
const x = variable('x', A);

/** A schema over `P` and `x`, to be used at a predicate and at a value for `x` or `q`. */
function schema(prove: () => Theorem): (predicate: Abstraction, more?: Substitution) => Theorem {
  const atType = memoized((type: Type) => ({
    theorem: instantiateTypes([[A, type]], prove()),
    predicate: variable('P', functionType(type, boolType)),
  }));
  return (predicate, more = []) => {
    const typed = atType(predicate.bound.type);
    return instantiate([[typed.predicate, predicate], ...more], typed.theorem);
  };
}
const forX = (value: Term): Substitution => [[variable('x', value.type), value]];

const unfoldForall = applyDefinition(FORALL.theorem, [P]);
const unfoldExists = applyDefinition(EXISTS.theorem, [P]);

/** `⊢ P = (\x. T) <=> (!) P` */
const foldForall = schema(() => symmetry(unfoldForall));

/** `(!) P ⊢ P x` */
const forallInstance = schema(() => {
  const applied = applyToArgument(equalityMp(unfoldForall, assume(unfoldForall.lhs)), x);
  return fromEqualsTrue(transitivity(applied, beta(applied.rhs)));
});

/** From `A ⊢ p`, derive `A ⊢ !x. p`, if `x` is not free in `A`. */
export function generalize(bound: Variable, theorem: Theorem): Theorem {
  const always = abstraction(bound, equalsTrue(theorem));
  return equalityMp(foldForall(always.lhs as Abstraction), always);
}

export function generalizeEach(bound: readonly Variable[], theorem: Theorem): Theorem {
  return bound.reduceRight((result, variable) => generalize(variable, result), theorem);
}

/** Generalises every free variable that the hypotheses lack. */
export function generalizeAll(theorem: Theorem): Theorem {
  const { hypotheses } = theorem;
  return generalizeEach(
    freeVariables(theorem.conclusion).filter((free) => !isFreeInAny(free, hypotheses)),
    theorem,
  );
}

function checkValue({ bound }: Abstraction, value: Term): void {
  if (bound.type !== value.type)
    throw failure`${bound} has type ${bound.type}, but ${value} has type ${value.type}`;
}

/** From `A ⊢ !x. p`, derive `A ⊢ p[t/x]`. */
export function specialize(value: Term, theorem: Theorem): Theorem {
  const predicate = asForall(theorem.conclusion).arg;
  checkValue(predicate, value);
  const applied = cut(theorem, forallInstance(predicate, forX(value)));
  return equalityMp(beta(applied.conclusion), applied);
}

export function specializeEach(values: readonly Term[], theorem: Theorem): Theorem {
  return values.reduce((result, value) => specialize(value, result), theorem);
}

/** As `specializeEach`, after instantiating the theorem's types to fit the values. */
export function specializeTyped(values: readonly Term[], theorem: Theorem): Theorem {
  const [bound] = stripForall(theorem.conclusion);
  const types: [TypeVariable, Type][] = [];
  values.forEach((value, i) => {
    if (i >= bound.length) throw failure`${theorem.conclusion} has no quantifier left for ${value}`;
    if (!matchType(bound[i].type, value.type, types)) {
      throw failure`${bound[i]} has type ${bound[i].type}, but ${value} has type ${value.type}`;
    }
  });
  return specializeEach(values, types.length > 0 ? instantiateTypes(types, theorem) : theorem);
}

/** Strips one quantifier, priming its variable if the theorem already has it free. */
export function specializeVariable(theorem: Theorem): [Variable, Theorem] {
  const fresh = variant(sequentTerms(theorem), asForall(theorem.conclusion).arg.bound);
  return [fresh, specialize(fresh, theorem)];
}

export function specializeAll(theorem: Theorem): Theorem {
  while (isForall(theorem.conclusion)) theorem = specializeVariable(theorem)[1];
  return theorem;
}

/** `P x ⊢ (?) P` */
const existsFromInstance = schema(() => {
  const premise = left(asForall(unfoldExists.rhs).arg.body);
  const consequence = undischarge(specialize(x, assume(premise)));
  return equalityMp(symmetry(unfoldExists), generalize(q, discharge(premise, consequence)));
});

/** `(?) P ⊢ (!x. P x ==> q) ==> q` */
const existsElimination = schema(() =>
  specialize(q, equalityMp(unfoldExists, assume(unfoldExists.lhs))),
);

/** From `A ⊢ p[t/x]`, derive `A ⊢ ?x. p`. */
export function existsIntroduction(statement: Term, witness: Term, theorem: Theorem): Theorem {
  const predicate = asExists(statement).arg;
  checkValue(predicate, witness);
  const applied = equalityMp(symmetry(beta(apply(predicate, witness))), theorem);
  return cut(applied, existsFromInstance(predicate, forX(witness)));
}

/** From `A ⊢ ?x. p` and `B ⊢ q`, derive `A ∪ (B - {p[v/x]}) ⊢ q`, if `v` is free nowhere else. */
export function choose(chosen: Variable, existence: Theorem, theorem: Theorem): Theorem {
  const predicate = asExists(existence.conclusion).arg;
  checkValue(predicate, chosen);
  for (const term of [predicate, theorem.conclusion]) {
    if (isFreeInAny(chosen, [term])) throw failure`${chosen} is free in ${term}`;
  }
  const applied = apply(predicate, chosen);
  const fromApplied = cut(equalityMp(beta(applied), assume(applied)), theorem);
  const elimination = cut(existence, existsElimination(predicate, [[q, theorem.conclusion]]));
  return modusPonens(elimination, generalize(chosen, discharge(applied, fromApplied)));
}

/** From `A ⊢ p ==> q`, derive `A ⊢ (?x y. p) ==> q`, if the variables are free only in `p`. */
export function existsInAntecedent(bound: readonly Variable[], theorem: Theorem): Theorem {
  return bound.reduceRight((result, chosen) => {
    const antecedent = exists(chosen, left(result.conclusion));
    return discharge(antecedent, choose(chosen, assume(antecedent), undischarge(result)));
  }, theorem);
}
