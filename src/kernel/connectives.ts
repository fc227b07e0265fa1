// The connectives, defined from equality. They are here because the axioms are stated over them.
import { defineConstant, type ConstantDefinition } from './definitions.ts';
import {
  abstract,
  apply,
  instance,
  newConstant,
  typeOf,
  variable,
  type Application,
  type Constant,
  type Term,
  type Variable,
} from './terms.ts';
import { equation } from './theorems.ts';
import { boolType, functionType, typeVariable } from './types.ts';

const A = typeVariable('A');
const [p, q, r] = ['p', 'q', 'r'].map((name) => variable(name, boolType));
const P = variable('P', functionType(A, boolType));
const [x, y, x1, x2] = ['x', 'y', 'x1', 'x2'].map((name) => variable(name, A));

function connective({ constant }: ConstantDefinition): (left: Term, right: Term) => Application {
  const operator = instance(constant);
  return (left, right) => apply(apply(operator, left), right);
}

function quantifier({
  constant,
}: ConstantDefinition): (bound: Variable, body: Term) => Application {
  return (bound, body) => {
    const predicate = abstract(bound, body);
    return apply(instance(constant, functionType(typeOf(predicate), boolType)), predicate);
  };
}

export const TRUE = defineConstant('T', equation(abstract(p, p), abstract(p, p)));
const T = instance(TRUE.constant);

const selector = variable('f', functionType(boolType, functionType(boolType, boolType)));
const pair = (first: Term, second: Term): Term =>
  abstract(selector, apply(apply(selector, first), second));
export const AND = defineConstant(
  '/\\',
  abstract(p, abstract(q, equation(pair(p, q), pair(T, T)))),
);
export const conjunction = connective(AND);

export const IMPLIES = defineConstant(
  '==>',
  abstract(p, abstract(q, equation(conjunction(p, q), p))),
);
export const implication = connective(IMPLIES);

export const FORALL = defineConstant('!', abstract(P, equation(P, abstract(x, T))));
export const forall = quantifier(FORALL);

export const EXISTS = defineConstant(
  '?',
  abstract(P, forall(q, implication(forall(x, implication(apply(P, x), q)), q))),
);
export const exists = quantifier(EXISTS);

const byCases = implication(implication(p, r), implication(implication(q, r), r));
export const OR = defineConstant('\\/', abstract(p, abstract(q, forall(r, byCases))));
export const disjunction = connective(OR);

export const FALSE = defineConstant('F', forall(p, p));

export const NOT = defineConstant('~', abstract(p, implication(p, instance(FALSE.constant))));
const not = instance(NOT.constant);
export const negation = (proposition: Term): Application => apply(not, proposition);

const atMostOne = forall(
  x,
  forall(y, implication(conjunction(apply(P, x), apply(P, y)), equation(x, y))),
);
export const EXISTS_UNIQUE = defineConstant(
  '?!',
  abstract(P, conjunction(apply(instance(EXISTS.constant), P), atMostOne)),
);

const f = variable('f', functionType(A, typeVariable('B')));
const value = variable('y', typeVariable('B'));
export const ONE_ONE = defineConstant(
  'ONE_ONE',
  abstract(
    f,
    forall(x1, forall(x2, implication(equation(apply(f, x1), apply(f, x2)), equation(x1, x2)))),
  ),
);
export const ONTO = defineConstant(
  'ONTO',
  abstract(f, forall(value, exists(x, equation(value, apply(f, x))))),
);

/** Hilbert's choice operator. It has no definition: only the axiom of choice speaks of it. */
export const SELECT: Constant = newConstant('@', functionType(typeOf(P), A));
