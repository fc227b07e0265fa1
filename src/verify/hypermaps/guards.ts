// Finds the set over which a universal statement ranges, and brings it to the front.
import { AND, assume, conjunction, deductAntisymmetry, equalityMp } from '../../kernel/index.ts';
import {
  equation,
  occursFree,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { conjoinAll, conjuncts, discharge, generalizeEach } from '../../logic/rules/index.ts';
import { rearrangeConjunction } from '../../logic/rules/compound.ts';
import { modusPonens, specializeEach } from '../../logic/rules/index.ts';
import { isImplication, joinAll, left, operands, stripForall } from '../../logic/terms/shapes.ts';
import { libraryArguments, pairParts } from '../../logic/terms/structures.ts';
import type { Theory } from '../../logic/theory/theory.ts';

/** A condition `x IN set` or `(x,y) IN set` on the bound variables, whose set mentions none. */
export interface Guard {
  readonly membership: Term;
  readonly variables: readonly Variable[];
  readonly set: Term;
}

export function guardsOf(theory: Theory, statement: Term): Guard[] {
  const [bound, body] = stripForall(statement);
  if (!isImplication(body)) return [];
  const isBound = (term: Term): term is Variable => bound.includes(term as Variable);
  return operands(left(body), AND.constant).flatMap((membership) => {
    const [element, set] = libraryArguments(theory, membership, 'IN', 2) ?? [];
    if (!element || bound.some((variable) => occursFree(variable, set))) return [];
    const variables: Term[] = pairParts(theory, element) ?? [element];
    if (!variables.every(isBound) || variables[0] === variables[1]) return [];
    return [{ membership, variables, set }];
  });
}

/** `⊢ (!x y. p /\ x IN s ==> q) <=> (!x. x IN s ==> !y. p ==> q)` */
export function guardFirst(statement: Term, { membership, variables }: Guard): Theorem {
  const [bound, body] = stripForall(statement);
  const others = bound.filter((variable) => !variables.includes(variable));
  const conditions = operands(left(body), AND.constant);
  const place = conditions.indexOf(membership);
  const remaining = conditions.toSpliced(place, 1);
  const rest = remaining.length > 0 ? [joinAll(conjunction, remaining)] : [];

  const given = conjoinAll([membership, ...rest].map(assume));
  const antecedent = equalityMp(
    rearrangeConjunction(equation(given.conclusion, left(body))),
    given,
  );
  const consequent = modusPonens(specializeEach(bound, assume(statement)), antecedent);
  const inner = rest.length > 0 ? discharge(rest[0], consequent) : consequent;
  const forward = generalizeEach(variables, discharge(membership, generalizeEach(others, inner)));

  const parts = conjuncts(assume(left(body)));
  const member = modusPonens(specializeEach(variables, assume(forward.conclusion)), parts[place]);
  const opened = specializeEach(others, member);
  const recovered =
    rest.length > 0 ? modusPonens(opened, conjoinAll(parts.toSpliced(place, 1))) : opened;
  return deductAntisymmetry(generalizeEach(bound, discharge(left(body), recovered)), forward);
}
