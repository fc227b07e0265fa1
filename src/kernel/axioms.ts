// The three axioms. There is no way to add a fourth.
import {
  conjunction,
  exists,
  forall,
  implication,
  negation,
  ONE_ONE,
  ONTO,
  SELECT,
} from './connectives.ts';
import { abstract, apply, instance, typeOf, variable, type Term } from './terms.ts';
import {
  AXIOM_NAMES,
  conclude,
  equation,
  NO_HYPOTHESES,
  type AxiomName,
  type Theorem,
} from './theorems.ts';
import { applyTypeOperator, boolType, functionType, indOperator, typeVariable } from './types.ts';

function axiom(name: AxiomName, statement: Term): Theorem {
  return conclude(NO_HYPOTHESES, 1 << AXIOM_NAMES.indexOf(name), statement);
}

const A = typeVariable('A');
const x = variable('x', A);

const t = variable('t', functionType(A, typeVariable('B')));
/** `⊢ !t. (\x. t x) = t` */
export const ETA_AX: Theorem = axiom('ETA_AX', forall(t, equation(abstract(x, apply(t, x)), t)));

const P = variable('P', functionType(A, boolType));
/** `⊢ !P x. P x ==> P ((@) P)` */
export const SELECT_AX: Theorem = axiom(
  'SELECT_AX',
  forall(P, forall(x, implication(apply(P, x), apply(P, apply(instance(SELECT), P))))),
);

const ind = applyTypeOperator(indOperator);
const f = variable('f', functionType(ind, ind));
const [oneOne, onto] = [ONE_ONE, ONTO].map(({ constant }) =>
  apply(instance(constant, functionType(typeOf(f), boolType)), f),
);
/** `⊢ ?f:ind->ind. ONE_ONE f /\ ~ONTO f` */
export const INFINITY_AX: Theorem = axiom(
  'INFINITY_AX',
  exists(f, conjunction(oneOne, negation(onto))),
);
