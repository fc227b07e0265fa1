// Conversions, and the combinators that aim them.
import {
  abstraction,
  assume,
  congruence,
  deductAntisymmetry,
  equalityMp,
  equation,
  failure,
  reflexivity,
  transitivity,
  type Abstraction,
  type Term,
  type Theorem,
} from '../../kernel/index.ts';
import { tick } from '../budget.ts';
import {
  alphaEquality,
  applyDefinition,
  applyFunction,
  applyToArgument,
  chain,
  congruenceOfChanges,
  symmetry,
} from '../rules/index.ts';
import {
  bodyAt,
  freshVariable,
  isFreeInAny,
  punchHoles,
  renameBound,
  variant,
} from '../terms/operations.ts';
import { abstractAll, isEquation, sides } from '../terms/shapes.ts';
import { checkCycle } from './loops.ts';

/** Gives `⊢ t = t'` for a term `t`, or null if it does not apply. Null is HOL Light's failure. */
export type Conversion = (term: Term) => Theorem | null;

export function convert(conversion: Conversion, term: Term): Theorem {
  const result = conversion(term);
  if (!result) throw failure`the conversion does not apply to ${term}`;
  return result;
}

/** From `A ⊢ p`, derive `A ⊢ p'`, where the conversion takes `p` to `p'`. */
export function convertTheorem(conversion: Conversion, theorem: Theorem): Theorem {
  return equalityMp(convert(conversion, theorem.conclusion), theorem);
}

/** As `convertTheorem`, but a conversion that does not apply leaves the theorem as it is. */
export function tryConvertTheorem(conversion: Conversion, theorem: Theorem): Theorem {
  const change = conversion(theorem.conclusion);
  return change ? equalityMp(change, theorem) : theorem;
}

/** Always applies: gives `⊢ t = t` where `conversion` does not. */
export function orUnchanged(conversion: Conversion): (term: Term) => Theorem {
  return (term) => conversion(term) ?? reflexivity(term);
}

export function firstConversion(...conversions: Conversion[]): Conversion {
  return (term) => {
    for (const conversion of conversions) {
      const result = conversion(term);
      if (result) return result;
    }
    return null;
  };
}

/** Each in turn. All must apply. */
export function everyConversion(...conversions: Conversion[]): Conversion {
  return (term) => {
    let result: Theorem | null = null;
    for (const conversion of conversions) {
      const next = conversion(result?.rhs ?? term);
      if (!next) return null;
      result = chain(result, next);
    }
    return result ?? reflexivity(term);
  };
}

/** As often as it applies, and at least once. */
export function repeatedly(conversion: Conversion): Conversion {
  return (term) => {
    let result = conversion(term);
    let mark: Term | null = null;
    for (let next, round = 1; result && (next = conversion(result.rhs)); round++, tick()) {
      result = transitivity(result, next);
      mark = checkCycle(round, mark, result.rhs);
    }
    return result;
  };
}

export function onArgument(conversion: Conversion): Conversion {
  return (term) => {
    if (term.kind !== 'app') return null;
    const result = conversion(term.arg);
    return result && applyFunction(term.fn, result);
  };
}

export function onFunction(conversion: Conversion): Conversion {
  return (term) => {
    if (term.kind !== 'app') return null;
    const result = conversion(term.fn);
    return result && applyToArgument(result, term.arg);
  };
}

export function onLeftOperand(conversion: Conversion): Conversion {
  return onFunction(onArgument(conversion));
}

/** Both must apply. */
export function onApplication(forFunction: Conversion, forArgument: Conversion): Conversion {
  return (term) => {
    if (term.kind !== 'app') return null;
    const fns = forFunction(term.fn);
    const args = fns && forArgument(term.arg);
    return args && congruence(fns, args);
  };
}

export function convertBody(conversion: Conversion, term: Abstraction): Theorem | null {
  const bodies = conversion(term.body);
  if (!bodies) return null;
  if (!isFreeInAny(term.bound, bodies.hypotheses)) return abstraction(term.bound, bodies);

  // An assumption speaks of a free variable with the binder's name: start again without the clash.
  const fresh = freshVariable(term.bound.type);
  const retried = conversion(bodyAt(term, fresh));
  if (!retried) return null;
  const result = abstraction(fresh, retried);
  const renamed = renameBound(
    result.rhs as Abstraction,
    variant([result.lhs, result.rhs], term.bound),
  );
  return transitivity(reflexivity(term), transitivity(result, alphaEquality(result.rhs, renamed)));
}

export function onBody(conversion: Conversion): Conversion {
  return (term) => (term.kind === 'abs' ? convertBody(conversion, term) : null);
}

/** On the body of `binder x. body`. */
export function underBinder(conversion: Conversion): Conversion {
  return firstConversion(onBody(conversion), onArgument(onBody(conversion)));
}

/** Converts each immediate subterm that it can. Null if there is none. */
export function convertSubterms(conversion: Conversion, term: Term): Theorem | null {
  // A term with shared parts can take exponentially long to visit.
  tick();
  if (term.kind === 'app')
    return congruenceOfChanges(term, conversion(term.fn), conversion(term.arg));
  return term.kind === 'abs' ? convertBody(conversion, term) : null;
}

/** `⊢ s = t <=> t = s` */
export function symmetryConversion(term: Term): Theorem | null {
  if (!isEquation(term)) return null;
  const [lhs, rhs] = sides(term);
  return deductAntisymmetry(symmetry(assume(equation(rhs, lhs))), symmetry(assume(term)));
}

/** Replaces the free occurrences of each equation's left side, all at once and with no matching. */
export function substitutionConversion(equations: readonly Theorem[]): Conversion {
  return (term) => {
    const holes = equations.map(({ lhs }) => freshVariable(lhs.type));
    const template = punchHoles(
      equations.map(({ lhs }, i) => [lhs, holes[i]]),
      term,
    );
    if (template === term) return null;
    const filled = equations.reduce(
      (fns, equal) => congruence(fns, equal),
      reflexivity(abstractAll(holes, template)),
    );
    const reduce = (values: Term[]): Theorem =>
      applyDefinition(reflexivity(abstractAll(holes, template)), values);
    const before = reduce(equations.map(({ lhs }) => lhs));
    return transitivity(
      transitivity(symmetry(before), filled),
      reduce(equations.map(({ rhs }) => rhs)),
    );
  };
}
