// Replacing conditionals by cases on their conditions.
import {
  boolType,
  instantiate,
  negation,
  occursFree,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../../kernel/index.ts';
import { tick } from '../../budget.ts';
import {
  convertSubterms,
  substitutionConversion,
  type Conversion,
} from '../../rewriting/conversions.ts';
import { rewrite } from '../../rewriting/rewrite.ts';
import { chain, discharge, modusPonens } from '../../rules/index.ts';
import { F, isExists, isForall, isNegation, T } from '../../terms/shapes.ts';
import { fromLibrary, libraryLemma } from '../../theory/library.ts';
import type { Theory } from '../../theory/theory.ts';
import { assumeValue, conditionOf, isConditional } from '../propositional/conditionals.ts';
import { logicalLaw, type Shape } from './negation.ts';

const caseLaws = fromLibrary('EXCLUDED_MIDDLE', (theory) => {
  const law = (cases: string): Theorem =>
    logicalLaw(theory, `(c ==> (t <=> a)) ==> (~c ==> (t <=> b)) ==> (t <=> ${cases})`);
  return {
    disjunctive: law('c /\\ a \\/ ~c /\\ b'),
    conjunctive: law('(~c \\/ a) /\\ (c \\/ b)'),
  };
});

/** The last condition in the term that mentions none of the variables bound around it. */
function freeCondition(theory: Theory, term: Term, bound: readonly Variable[]): Term | null {
  if (term.kind === 'abs') return freeCondition(theory, term.body, [...bound, term.bound]);
  if (term.kind !== 'app') return null;
  const { fn, arg } = term;
  if (isConditional(theory, term)) {
    const condition = conditionOf(term);
    if (!bound.some((name) => occursFree(name, condition))) return condition;
  }
  return freeCondition(theory, arg, bound) ?? freeCondition(theory, fn, bound);
}

/** Splits as far out as each condition allows. Under a quantifier, the shape is the one that suits it. */
export function eliminateConditionals(theory: Theory, outerShape: Shape): Conversion {
  const simplify = rewrite(theory, [libraryLemma(theory, 'COND_CLAUSES')]);

  function split(term: Term, condition: Term, shape: Shape): Theorem {
    const [ifTrue, ifFalse] = [true, false].map((value) => {
      const decided = substitutionConversion([assumeValue(condition, value)])(term)!;
      const simplified = chain(decided, simplify(decided.rhs));
      return chain(simplified, visit(simplified.rhs, shape));
    });
    const values = { c: condition, t: term, a: ifTrue.rhs, b: ifFalse.rhs };
    const law = instantiate(
      Object.entries(values).map(([name, value]) => [variable(name, boolType), value]),
      caseLaws(theory)[shape],
    );
    const half = modusPonens(law, discharge(condition, ifTrue));
    return modusPonens(half, discharge(negation(condition), ifFalse));
  }

  function visit(term: Term, shape: Shape): Theorem | null {
    tick();
    const condition = term.type === boolType ? freeCondition(theory, term, []) : null;
    if (!condition) return convertSubterms((part) => visit(part, shapeWithin(term, shape)), term);
    if (condition !== T && condition !== F) return split(term, condition, shape);
    const simplified = simplify(term);
    return simplified && chain(simplified, visit(simplified.rhs, shape));
  }
  return (term) => visit(term, outerShape);
}

function shapeWithin(term: Term, shape: Shape): Shape {
  if (isForall(term)) return 'conjunctive';
  if (isExists(term)) return 'disjunctive';
  if (!isNegation(term)) return shape;
  return shape === 'conjunctive' ? 'disjunctive' : 'conjunctive';
}
