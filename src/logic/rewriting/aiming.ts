// Aiming a conversion at several places of a term, or at a place that is described.
import {
  alphaEqual,
  failure,
  occursFree,
  reflexivity,
  type Term,
  type Variable,
} from '../../kernel/index.ts';
import { stripAbstraction } from '../terms/shapes.ts';
import { isLibraryConstant, libraryArguments } from '../terms/structures.ts';
import type { Theory } from '../theory/theory.ts';
import { onApplication, onArgument, onBody, onFunction, type Conversion } from './conversions.ts';

/** On the two operands of `op left right`. Both must apply. */
export function onOperands(forLeft: Conversion, forRight: Conversion): Conversion {
  return onApplication(onArgument(forLeft), forRight);
}

/** On each leaf of a tree of `operator`. */
export function onLeaves(operator: Term, conversion: Conversion): Conversion {
  const visit: Conversion = (term) =>
    term.kind === 'app' && term.fn.kind === 'app' && alphaEqual(term.fn.fn, operator)
      ? onOperands(visit, visit)(term)
      : conversion(term);
  return visit;
}

/** On each element of `[a; b; c]`. */
export function onElements(theory: Theory, conversion: Conversion): Conversion {
  const visit: Conversion = (term) => {
    if (libraryArguments(theory, term, 'CONS', 2)) return onOperands(conversion, visit)(term);
    return isLibraryConstant(theory, term, 'NIL') ? reflexivity(term) : null;
  };
  return visit;
}

/** Each letter is a step down: `l` to a function, `r` to an argument, `b` to a body. */
export function alongPath(path: string, conversion: Conversion): Conversion {
  if (/[^lrb]/.test(path)) throw failure`a path is made of the letters l, r and b`;
  return [...path].reduceRight(
    (inner, step) => (step === 'l' ? onFunction : step === 'r' ? onArgument : onBody)(inner),
    conversion,
  );
}

/** Given `\x y. t`, at the places where `t` has `x` or `y`. */
export function atHoles(pattern: Term, conversion: Conversion): Conversion {
  const [holes, template] = stripAbstraction(pattern);
  function aim(part: Term): Conversion {
    if (holes.includes(part as Variable)) return conversion;
    if (!holes.some((hole) => occursFree(hole, part))) return reflexivity;
    if (part.kind === 'app') return onApplication(aim(part.fn), aim(part.arg));
    return part.kind === 'abs' ? onBody(aim(part.body)) : reflexivity;
  }
  return aim(template);
}
