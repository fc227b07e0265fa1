// Why a goal does not follow, in the user's terms.
import { Failure, failure, type Term } from '../../../kernel/index.ts';
import { ONE, type Rational } from '../../../logic/arithmetic/rational.ts';
import { binary, libraryOperator, libraryTerm } from '../../../logic/arithmetic/schemas.ts';
import { isForall, sides } from '../../../logic/terms/shapes.ts';
import type { Enclosures } from './constants.ts';
import { approximate, valueAt, withAllCases, type Constraint, type Facts } from './facts.ts';
import type { Reader } from './reader.ts';
import type { Counterexample } from './search.ts';
import { hasConstantFactor, natureOf } from './terms.ts';

const MOST_VALUES_SHOWN = 12;
const NONLINEAR = ['real_mul', 'real_div', 'real_inv', 'real_pow', 'sqrt'];

export interface Refused {
  readonly goal: Term;
  /** What follows from denying the goal. It has one constraint, the `denial`, or that is null. */
  readonly denied: Facts;
  readonly denial: Constraint | null;
  readonly counterexample: Counterexample;
  /** Whether no other case fails by more. */
  readonly certain: boolean;
  readonly enclosures: Enclosures;
  readonly digits: number;
  /** Whether the goal failed by less at each rise in precision. */
  readonly vanishing: boolean;
  readonly lemmas: readonly Term[];
}

function joined(parts: readonly Failure[], separator = ''): Failure {
  const text = [''];
  parts.forEach((part, i) => {
    text.push(text.pop() + (i > 0 ? separator : '') + part.text[0], ...part.text.slice(1));
  });
  return new Failure(
    text,
    parts.flatMap(({ values }) => values),
  );
}

function shown(value: Rational | number, digits = 10): string {
  const rounded = Number(approximate(value).toPrecision(digits));
  if (typeof value === 'number') return `${rounded}`;
  return 10n ** 9n % value.denominator === 0n && String(value.numerator).length < 7
    ? `${rounded}`
    : `${value}`;
}

/** The unknowns of the goal, and then those that constraints link to them. */
function relevantUnknowns(reader: Reader, { denied, counterexample }: Refused): number[] {
  const constraintsIn = (known: readonly Facts[]) =>
    known.flatMap(({ constraints }) => constraints);
  const columnsOf = ({ entries }: Constraint): number[] => entries.map(({ column }) => column);
  const rows = reader.unknowns.terms.map((): Constraint[] => []);
  const unvisited = new Set(constraintsIn(counterexample.known));
  for (const row of unvisited) for (const column of columnsOf(row)) rows[column].push(row);
  const found = new Set(constraintsIn(withAllCases([denied])).flatMap(columnsOf));
  if (found.size === 0) return [...rows.keys()].filter((column) => rows[column].length > 0);
  for (const column of found)
    for (const row of rows[column])
      if (unvisited.delete(row)) for (const other of columnsOf(row)) found.add(other);
  return [...found];
}

function pointIn(reader: Reader, columns: readonly number[], point: readonly number[]): Failure {
  const { theory, unknowns } = reader;
  const isOwn = (term: Term): boolean =>
    natureOf(theory, term) === 'varying' &&
    !hasConstantFactor(theory, term) &&
    (libraryOperator(theory, term) === 'real_of_num' || !reader.explanationOf(term));
  const own = columns.filter((column) => isOwn(unknowns.terms[column]));
  if (own.length === 0) return failure``;
  const values = own
    .slice(0, MOST_VALUES_SHOWN)
    .sort((first, second) => first - second)
    .map((column) => failure`${unknowns.terms[column]} = ${shown(point[column], 7)}`);
  const more = own.length - values.length;
  if (more > 0) values.push(failure`and ${more} more`);
  return joined([failure` at `, joined(values, ', ')]);
}

/** The side of the goal that varies, or else the difference of its sides, and its extreme value. */
function extremeOf(reader: Reader, refused: Refused, denial: Constraint) {
  const { theory } = reader;
  const { excess, point } = refused.counterexample.worst!;
  const isReversed = ['real_ge', 'real_gt'].includes(libraryOperator(theory, refused.goal) ?? '');
  const [first, second] = sides(refused.goal);
  const limitIsSecond = natureOf(theory, second) !== 'varying';
  if (!limitIsSecond && natureOf(theory, first) === 'varying') {
    const difference = binary(libraryTerm(theory, 'real_sub'), first, second);
    const negated = typeof excess === 'number' ? -excess : excess.negated();
    return { subject: difference, rises: !isReversed, value: isReversed ? negated : excess };
  }
  const rises = limitIsSecond !== isReversed;
  // The denial has the goal's greater side on its left.
  const limit = reader.formOf([sides(denial.theorem.conclusion)[rises ? 0 : 1], ONE]);
  const value =
    typeof excess === 'number' || limit.entries.length > 0
      ? valueAt(limit, point) + approximate(excess) * (rises ? 1 : -1)
      : limit.constant.plus(rises ? excess : excess.negated());
  return { subject: limitIsSecond ? first : second, rises, value };
}

function verdictOn(reader: Reader, refused: Refused, columns: readonly number[]): Failure {
  const { goal, denial, counterexample, certain, enclosures, digits } = refused;
  const { worst, point, known } = counterexample;
  if (refused.vanishing)
    return failure`lp cannot settle ${goal}: it is too close to call with ${digits} digits of its constants`;
  const opening = failure`${goal} does not follow: `;
  if (
    !denial ||
    !worst ||
    sides(goal).every((side) => natureOf(reader.theory, side) !== 'varying')
  ) {
    const place = pointIn(reader, denial ? [] : columns, point);
    const isPlaced = place.values.length > 0;
    return isPlaced
      ? joined([opening, failure`it fails`, place])
      : failure`${goal} does not follow from the linear facts`;
  }
  const { subject, rises, value } = extremeOf(reader, refused, denial);
  if (worst.excess === Infinity)
    return joined([opening, failure`${subject} is unbounded ${rises ? 'above' : 'below'}`]);
  const isInexact = enclosures.facts.constraints.some(({ entries }) =>
    entries.some(({ column }) => columns.includes(column)),
  );
  const size = isInexact ? shown(approximate(value)) : shown(value);
  const isOnEdge = known.some(({ constraints }) =>
    constraints.some(
      (one) => one.relation === '<' && one.entries.length > 0 && valueAt(one, worst.point) > -1e-9,
    ),
  );
  return joined([
    opening,
    certain
      ? failure`the ${rises ? 'maximum' : 'minimum'} of ${subject} is ${size}`
      : failure`${subject} reaches ${size}`,
    pointIn(reader, columns, worst.point),
    isOnEdge ? failure`, if strict inequalities may hold with equality` : failure``,
  ]);
}

export function refusal(reader: Reader, refused: Refused): Failure {
  const { theory, unknowns } = reader;
  const { enclosures, counterexample, lemmas, digits } = refused;
  const columns = relevantUnknowns(reader, refused);
  const terms = columns.map((column) => unknowns.terms[column]);
  const relevant = new Set(terms);
  const nonlinear = terms.find(
    (term) =>
      NONLINEAR.includes(libraryOperator(theory, term) ?? '') &&
      natureOf(theory, term) === 'varying' &&
      !hasConstantFactor(theory, term),
  );
  const unenclosed = enclosures.undefined.find((term) => relevant.has(term));
  const mayBeRounding = !counterexample.worst || counterexample.worst.excess === Infinity;
  const [constant, factor] = enclosures.unbounded
    .filter((term) => mayBeRounding && relevant.has(term))
    .flatMap(sides);
  const quantified = lemmas.find(isForall);
  const remarks = [
    nonlinear && failure`${nonlinear} is not linear, and counts as an unknown`,
    unenclosed && failure`${unenclosed} has no enclosure, and counts as an unknown`,
    constant &&
      failure`The coefficient ${constant} is inexact (${digits} digits were tried), and ${factor} lacks a bound to absorb the error`,
    quantified && failure`${quantified} is quantified, and lp needs an instance of it`,
  ];
  return joined([verdictOn(reader, refused, columns), ...remarks.filter((one) => !!one)], '. ');
}
