// What a true or a false compound proposition says about its operands, as clauses.
import {
  AND,
  assume,
  boolType,
  conjunction,
  deductAntisymmetry,
  disjunction,
  EQUALS,
  equalityMp,
  equation,
  FALSE,
  implication,
  IMPLIES,
  instantiate,
  negation,
  NOT,
  OR,
  TRUE,
  variable,
  type Constant,
  type Term,
  type Theorem,
} from '../../../kernel/index.ts';
import {
  conjoin,
  contradiction,
  discharge,
  disjoinLeft,
  disjoinRight,
  disjunctionCases,
  firstConjunct,
  secondConjunct,
  symmetry,
  TRUTH,
  undischarge,
} from '../../rules/index.ts';
import { F, stripApplication } from '../../terms/shapes.ts';
import { clash, denying, literal, sharedOnce, type Clause, type Literal } from './clauses.ts';

const [p, q] = [variable('p', boolType), variable('q', boolType)];

/** A clause over the operands: 1 and 2 stand for `p` and `q`, and -1 and -2 for their negations. */
interface Schema {
  readonly operands: readonly number[];
  readonly prove: () => Theorem;
}

interface Connective {
  readonly arity: number;
  readonly ifTrue: readonly Schema[];
  readonly ifFalse: readonly Schema[];
}

const schema = (operands: number[], prove: () => Theorem): Schema => ({
  operands,
  prove: sharedOnce(prove),
});

/** `p, ~p ⊢ q`, or the other way round. */
const vacuously = (from: Term, to: Term): Theorem => contradiction(to, clash(from));

const connectives = sharedOnce(() => {
  const table = new Map<Constant, Connective>();
  const add = (constant: Constant, arity: number, ifTrue: Schema[], ifFalse: Schema[]): unknown =>
    table.set(constant, { arity, ifTrue, ifFalse });

  add(TRUE.constant, 0, [], [schema([], () => denying(TRUTH))]);
  add(FALSE.constant, 0, [schema([], () => assume(F))], []);
  add(NOT.constant, 1, [schema([-1], () => clash(p))], [schema([1], () => clash(negation(p)))]);
  add(
    AND.constant,
    2,
    [
      schema([1], () => denying(firstConjunct(assume(conjunction(p, q))))),
      schema([2], () => denying(secondConjunct(assume(conjunction(p, q))))),
    ],
    [schema([-1, -2], () => denying(conjoin(assume(p), assume(q))))],
  );
  add(
    OR.constant,
    2,
    [schema([1, 2], () => disjunctionCases(assume(disjunction(p, q)), clash(p), clash(q)))],
    [
      schema([-1], () => denying(disjoinLeft(assume(p), q))),
      schema([-2], () => denying(disjoinRight(p, assume(q)))),
    ],
  );
  add(
    IMPLIES.constant,
    2,
    [schema([-1, 2], () => denying(undischarge(assume(implication(p, q)))))],
    [
      schema([1], () => denying(discharge(p, vacuously(p, q)))),
      schema([-2], () => denying(discharge(p, assume(q)))),
    ],
  );
  add(
    EQUALS,
    2,
    [
      schema([-1, 2], () => denying(equalityMp(assume(equation(p, q)), assume(p)))),
      schema([1, -2], () => denying(equalityMp(symmetry(assume(equation(p, q))), assume(q)))),
    ],
    [
      schema([-1, -2], () => denying(deductAntisymmetry(assume(p), assume(q)))),
      schema([1, 2], () => denying(deductAntisymmetry(vacuously(q, p), vacuously(p, q)))),
    ],
  );
  return table;
});

/**
 * Clauses that together say what the literal says, or null if its atom has no connective at the top.
 * Their proofs have the literal as a further hypothesis.
 */
export function expandConnective({ atom, positive }: Literal): Clause[] | null {
  const [head, args] = stripApplication(atom);
  const connective = head.kind === 'const' && connectives().get(head.constant);
  if (!connective || connective.arity !== args.length) return null;
  if (args.length > 0 && args[0].type !== boolType) return null;
  return (positive ? connective.ifTrue : connective.ifFalse).map(({ operands, prove }) => ({
    literals: operands.map((operand) => literal(args[Math.abs(operand) - 1], operand > 0)),
    prove: () =>
      instantiate(
        args.map((arg, i) => [i === 0 ? p : q, arg]),
        prove(),
      ),
  }));
}
