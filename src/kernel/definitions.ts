// The two ways to define. Each makes new objects, so no definition can change an earlier one.
import { failure } from './failure.ts';
import {
  apply,
  instance,
  kindOf,
  leftOf,
  newConstant,
  rightOf,
  typeOf,
  variable,
  type Constant,
  type Term,
} from './terms.ts';
import {
  axiomsOf,
  concludeEqual,
  conclusionOf,
  equation,
  hypothesesOf,
  NO_HYPOTHESES,
  type Theorem,
} from './theorems.ts';
import {
  applyTypeOperator,
  functionType,
  newTypeOperator,
  typeVariablesOf,
  type TypeOperator,
} from './types.ts';
import { freeVariables, typeVariablesIn } from './variables.ts';

export interface ConstantDefinition {
  readonly constant: Constant;
  /** `⊢ c = t` */
  readonly theorem: Theorem;
}

export interface TypeDefinition {
  readonly operator: TypeOperator;
  readonly abs: Constant;
  readonly rep: Constant;
  /** `⊢ abs (rep a) = a` */
  readonly absRep: Theorem;
  /** `⊢ P r <=> rep (abs r) = r` */
  readonly repAbs: Theorem;
}

function checkClosed(name: string, term: Term): void {
  const [free] = freeVariables(term);
  if (free) throw failure`the definition of ${name} has the free variable ${free}`;
}

export function defineConstant(name: string, body: Term): ConstantDefinition {
  checkClosed(name, body);
  const shown = typeVariablesOf(typeOf(body));
  for (const hidden of typeVariablesIn(body)) {
    if (!shown.has(hidden)) {
      throw failure`the definition of ${name} depends on the type ${hidden}, which its type ${typeOf(body)} lacks`;
    }
  }
  const constant = newConstant(name, typeOf(body));
  return Object.freeze({
    constant,
    theorem: concludeEqual(NO_HYPOTHESES, 0, instance(constant), body),
  });
}

/** From `⊢ P t`, a type in bijection with `P`. Its arguments are `P`'s type variables, by name. */
export function defineType(
  name: string,
  absName: string,
  repName: string,
  inhabited: Theorem,
): TypeDefinition {
  const [hypothesis] = hypothesesOf(inhabited);
  if (hypothesis) throw failure`the definition of ${name} rests on the assumption ${hypothesis}`;
  const claim = conclusionOf(inhabited);
  if (kindOf(claim) !== 'app') throw failure`${claim} is not a predicate applied to a witness`;
  const predicate = leftOf(claim);
  checkClosed(name, predicate);

  const parameters = [...typeVariablesIn(predicate)].sort((x, y) => (x.name < y.name ? -1 : 1));
  const operator = newTypeOperator(name, parameters.length);
  const a = variable('a', applyTypeOperator(operator, parameters));
  const r = variable('r', typeOf(rightOf(claim)));
  const abs = newConstant(absName, functionType(typeOf(r), typeOf(a)));
  const rep = newConstant(repName, functionType(typeOf(a), typeOf(r)));
  const roundTrip = (outer: Constant, inner: Constant, value: Term): Term =>
    apply(instance(outer), apply(instance(inner), value));

  const axioms = axiomsOf(inhabited);
  const absRep = concludeEqual(NO_HYPOTHESES, axioms, roundTrip(abs, rep, a), a);
  const repAbs = concludeEqual(
    NO_HYPOTHESES,
    axioms,
    apply(predicate, r),
    equation(roundTrip(rep, abs, r), r),
  );
  return Object.freeze({ operator, abs, rep, absRep, repAbs });
}
