// What one clause of a `match` makes of a given argument.
import {
  alphaEqual,
  assume,
  congruence,
  conjunction,
  deductAntisymmetry,
  equalityMp,
  equation,
  exists,
  reflexivity,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { arbitrary } from '../definitions/recursion/primitive.ts';
import { betaEach, chooseEach, dropAbbreviation, existsEach } from '../definitions/steps.ts';
import {
  substitutionConversion,
  tryConvertTheorem,
  underBinder,
  type Conversion,
} from '../rewriting/conversions.ts';
import {
  chain,
  conjoin,
  conjoinAll,
  contradiction,
  firstConjunct,
  secondConjunct,
  specializeTyped,
  symmetry,
  TRUTH,
} from '../rules/index.ts';
import { substitute, variant } from '../terms/operations.ts';
import {
  applyAll,
  asApplication,
  bindAll,
  F,
  isExists,
  left,
  right,
  sides,
  stripExists,
  T,
} from '../terms/shapes.ts';
import { libraryArguments } from '../terms/structures.ts';
import { libraryLemma } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';
import { clash, construction, equalFields } from './constructors.ts';

/** `graph` is `⊢ clause argument output <=> ?unknowns. output = result /\ condition`. */
export interface Outcome {
  readonly output: Variable;
  /** The pattern's variables that the argument's shape does not fix. */
  readonly unknowns: readonly Variable[];
  readonly result: Term;
  readonly condition: Term;
  readonly graph: Theorem;
}

/** The first `count` conjuncts, of which the last is all the rest. */
function splitConjuncts(theorem: Theorem, count: number): Theorem[] {
  if (count <= 1) return count === 0 ? [] : [theorem];
  return [firstConjunct(theorem), ...splitConjuncts(secondConjunct(theorem), count - 1)];
}

/** `⊢ (?vs. marked clause) <=> (?vs. pattern = argument /\ guard /\ result = output)` */
function unmarking(theory: Theory): Conversion {
  const lemma = (name: string): Theorem => libraryLemma(theory, name);
  return function unmark(term): Theorem | null {
    if (isExists(term)) return underBinder(unmark)(term);
    for (const [marker, count, law] of [
      ['_UNGUARDED_PATTERN', 2, 'unguarded_clause'],
      ['_GUARDED_PATTERN', 3, 'guarded_clause'],
    ] as const) {
      const parts = libraryArguments(theory, term, marker, count);
      const [takes, gives] = [parts?.[0], parts?.at(-1)].map(
        (part) => part && libraryArguments(theory, part, 'GEQ', 2),
      );
      if (parts && takes && gives)
        return specializeTyped([...takes, ...parts.slice(1, -1), ...gives], lemma(law));
    }
    return null;
  };
}

/** Splits an equation as far as both sides have one constructor. Two that differ give `⊢ F`. */
function decompose(theory: Theory, equal: Theorem): Theorem[] {
  const [first, second] = [equal.lhs, equal.rhs].map((side) => construction(theory, side));
  if (!first || !second) return [equal];
  if (first.clause !== second.clause) return [clash(first, second, equal)];
  return equalFields(first, second, equal).flatMap((part) => decompose(theory, part));
}

/** Proves `pattern = argument` by congruence, from theorems for the places where they differ. */
function recompose(pattern: Term, argument: Term, known: readonly Theorem[]): Theorem {
  if (alphaEqual(pattern, argument)) return reflexivity(pattern);
  const given = known.find(({ conclusion }) => alphaEqual(conclusion, equation(pattern, argument)));
  if (given) return given;
  const [first, second] = [pattern, argument].map(asApplication);
  return congruence(recompose(first.fn, second.fn, known), recompose(first.arg, second.arg, known));
}

/** Null if `clause` is not in the form that the parser gives a clause. */
export function outcomeOf(theory: Theory, clause: Term, argument: Term): Outcome | null {
  if (clause.kind !== 'abs' || clause.body.kind !== 'abs') return null;
  const output = variant([clause, argument], variable('y', clause.body.bound.type));
  const applied = betaEach(applyAll(clause, [argument, output]), 2);
  const unmarked = unmarking(theory)(applied.rhs);
  if (!unmarked) return null;
  const relation = unmarked.rhs;
  const [bound, body] = stripExists(relation);
  const [takes, rest] = sides(body);
  const [pattern, guard, result] = [left(takes), left(rest), left(right(rest))];
  if (!alphaEqual(right(takes), argument) || right(right(rest)) !== output) return null;

  const [fits, guarded, gives] = splitConjuncts(assume(body), 3);
  const pieces = decompose(theory, fits);
  const conclude = (
    outcome: Omit<Outcome, 'graph' | 'output'>,
    forward: Theorem,
    backward: (claim: Theorem) => Theorem,
  ): Outcome => {
    const target = bindAll(
      exists,
      outcome.unknowns,
      conjunction(equation(output, outcome.result), outcome.condition),
    );
    const there = chooseEach(bound, assume(relation), () =>
      forward.conclusion === F
        ? contradiction(target, forward)
        : existsEach(target, outcome.unknowns, forward),
    );
    const back = chooseEach(outcome.unknowns, assume(target), backward);
    return {
      ...outcome,
      output,
      graph: chain(chain(applied, unmarked), deductAntisymmetry(back, there)),
    };
  };

  const absurd = pieces.find(({ conclusion }) => conclusion === F);
  if (absurd) {
    const never = { unknowns: [], result: arbitrary(output.type), condition: F };
    return conclude(never, absurd, (claim) => contradiction(relation, secondConjunct(claim)));
  }

  const fixing = new Map(
    pieces
      .filter(({ lhs }) => bound.includes(lhs as Variable))
      .toReversed()
      .map((piece) => [piece.lhs as Variable, piece]),
  );
  const values = [...fixing].map(([v, { rhs }]) => [v, rhs] as const);
  const atValues = (term: Term): Term => substitute(values, term);
  const fill = (theorem: Theorem): Theorem =>
    tryConvertTheorem(substitutionConversion([...fixing.values()]), theorem);
  const open = pieces.map(fill).filter(({ lhs, rhs }) => !alphaEqual(lhs, rhs));
  const needed = guard === T ? open : [...open, fill(guarded)];
  const holds = needed.length > 0 ? conjoinAll(needed) : TRUTH;
  const outcome = {
    unknowns: bound.filter((v) => !fixing.has(v)),
    result: atValues(result),
    condition: holds.conclusion,
  };
  return conclude(outcome, conjoin(symmetry(fill(gives)), holds), (claim) => {
    const known = splitConjuncts(secondConjunct(claim), needed.length);
    const parts = [
      recompose(atValues(pattern), argument, known),
      guard === T ? TRUTH : known.at(-1)!,
      symmetry(firstConjunct(claim)),
    ];
    return existsEach(relation, bound.map(atValues), conjoinAll(parts));
  });
}

/** `⊢ (?y. clause argument y) <=> ?unknowns. condition` */
export function applicability({ output, unknowns, result, condition, graph }: Outcome): Theorem {
  const [related, possible] = [exists(output, graph.lhs), bindAll(exists, unknowns, condition)];
  const forward = chooseEach([output], assume(related), (holds) =>
    chooseEach(unknowns, equalityMp(graph, holds), (claim) =>
      existsEach(possible, unknowns, secondConjunct(claim)),
    ),
  );
  const backward = chooseEach(unknowns, assume(possible), (holds) => {
    const named = existsEach(graph.rhs, unknowns, conjoin(assume(equation(output, result)), holds));
    return dropAbbreviation(
      equation(output, result),
      existsEach(related, [output], equalityMp(symmetry(graph), named)),
    );
  });
  return deductAntisymmetry(backward, forward);
}
