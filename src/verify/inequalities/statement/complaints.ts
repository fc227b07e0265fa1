// Why a statement cannot be handed to the verifier, and what the verifier's refusal leaves out.
import { alphaEqual, Failure, failure, freeVariables, type Term } from '../../../kernel/index.ts';
import { libraryOperator } from '../../../logic/arithmetic/schemas.ts';
import { isFreeInAny } from '../../../logic/terms/operations.ts';
import { headOf, isNegation } from '../../../logic/terms/shapes.ts';
import type { Theory } from '../../../logic/theory/theory.ts';
import { extentOf, SIDES, type Extent } from './bounds.ts';
import type { Obligation } from './obligations.ts';

const MOST_TERMS_SHOWN = 3;
/** The constants that head an unknown and yet have no definition worth unfolding. */
const BASIC = ['$', 'real_of_num', 'real_pow'];

function joined(first: Failure, second: Failure): Failure {
  const text = [
    ...first.text.slice(0, -1),
    first.text.at(-1) + second.text[0],
    ...second.text.slice(1),
  ];
  return new Failure(text, [...first.values, ...second.values]);
}

function unfoldable(theory: Theory, unknown: Term): Term | null {
  const head = headOf(unknown);
  return head.kind === 'const' && !BASIC.includes(libraryOperator(theory, head) ?? '')
    ? head
    : null;
}

function unknownConstant(constant: Term): Failure {
  return failure`the verifier does not know ${constant}: name its definition, as in "verify_ineq [DEFINITION]"`;
}

export function unbounded(theory: Theory, { comparisons }: Obligation, extent: Extent): Failure {
  const { unknown } = extent;
  const missing = SIDES.filter((side) => !extent[side]);
  const constant = unfoldable(theory, unknown);
  if (constant && missing.length === 2)
    return joined(unknownConstant(constant), failure`, or give bounds for ${unknown}`);
  const lack = failure`${unknown} has no ${missing.join(' bound and no ')} bound`;
  for (const { lesser, greater, theorem, denial } of comparisons) {
    for (const side of denial ? [] : missing) {
      const [subject, limit] = side === 'upper' ? [lesser, greater] : [greater, lesser];
      if (!alphaEqual(subject.term, unknown)) continue;
      const folded = limit.unknowns.map((part) => unfoldable(theory, part)).find(Boolean);
      const reason = folded ? unknownConstant(folded) : failure`${limit.term} is not constant`;
      return joined(joined(lack, failure`. ${theorem.conclusion} is not one, since `), reason);
    }
  }
  return joined(lack, failure`: give each variable a constant bound on both sides`);
}

export function nothingClaimed(theory: Theory, { facts }: Obligation): Failure {
  const denial = facts.others.find((fact) => fact.denial)?.theorem.conclusion;
  if (!denial) return failure`the statement claims no inequality between real numbers`;
  const claim = isNegation(denial) ? denial.arg : denial;
  const complaint = failure`${claim} is not an inequality between real numbers`;
  const head = headOf(claim);
  return head.kind === 'const' && /^\w\w/.test(head.name) && !libraryOperator(theory, head)
    ? joined(complaint, joined(failure`, and `, unknownConstant(head)))
    : complaint;
}

/** A point that the verifier names may lie outside what the statement's premises allow. */
export function withCaveats(
  refusal: Failure,
  obligations: readonly Obligation[],
  unknowns: readonly Term[],
): Failure {
  const isStrict = unknowns
    .map((unknown) => extentOf(obligations[0].extents, unknown))
    .some((extent) => SIDES.some((side) => extent[side]!.source.strict));
  const ignored = obligations
    .flatMap(({ unusable }) => unusable.map(({ conclusion }) => conclusion))
    .filter((term) => freeVariables(term).some((free) => isFreeInAny(free, unknowns)));
  const caveats = [
    ...(isStrict ? [failure` (a strict bound is read as if it allowed equality)`] : []),
    ...(ignored.length > 0
      ? [failure` (of no use to the verifier: ${[...new Set(ignored)].slice(0, MOST_TERMS_SHOWN)})`]
      : []),
  ];
  return caveats.reduce(joined, refusal);
}
