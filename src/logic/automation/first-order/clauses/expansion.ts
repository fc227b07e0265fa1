// One step from a formula towards clauses. The proof of each clause assumes the literal it came from.
import {
  abstract,
  alphaEqual,
  apply,
  assume,
  boolType,
  equalityMp,
  EXISTS_UNIQUE,
  functionType,
  instance,
  instantiateTypes,
  negation,
  SELECT,
  typeVariable,
  type Abstraction,
  type Term,
  type Theorem,
  type Type,
  type Variable,
} from '../../../../kernel/index.ts';
import {
  applyDefinition,
  applyFunction,
  applyToArgument,
  beta,
  chain,
  choose,
  congruenceOfChanges,
  cut,
  existsIntroduction,
  generalize,
  specialize,
  symmetry,
  undischarge,
} from '../../../rules/index.ts';
import { bodyAt, freshVariable } from '../../../terms/operations.ts';
import {
  F,
  isEquation,
  isExists,
  isForall,
  isUnary,
  sides,
  T,
  type Bound,
} from '../../../terms/shapes.ts';
import type { Theory } from '../../../theory/theory.ts';
import {
  byContradiction,
  clash,
  denying,
  literal,
  transfer,
  type Clause,
  type Literal,
} from '../../propositional/clauses.ts';
import {
  assumeValue,
  conditionOf,
  expandByCases,
  isConditional,
  takeBranch,
} from '../../propositional/conditionals.ts';
import { expandConnective } from '../../propositional/connectives.ts';
import { choiceLaw, etaLaw, isQuantified, normalizeLambdas, pointwise } from './lambdas.ts';
import { newWitness } from './variables.ts';

type Quantified = Bound<'forall'> | Bound<'exists'>;

function equivalent({ positive }: Literal, equivalence: Theorem): Clause {
  return {
    literals: [literal(equivalence.rhs, positive)],
    prove: () => transfer(positive, equivalence),
  };
}

/** A true `!x. p` or a false `?x. p`, at one value. */
function atValue(atom: Quantified, positive: boolean, value: Term): Clause {
  const body = bodyAt(atom.arg, value);
  return {
    literals: [literal(body, positive)],
    prove: () =>
      denying(
        positive ? specialize(value, assume(atom)) : existsIntroduction(atom, value, assume(body)),
      ),
  };
}

/** A true `?x. p` or a false `!x. p`, at a Skolem function. */
function atWitness(theory: Theory, atom: Quantified, positive: boolean): Clause {
  const { bound, body } = atom.arg;
  const property: Abstraction = positive ? atom.arg : abstract(bound, negation(body));
  const select = instance(SELECT, functionType(property.type, bound.type));
  const { term, parameters, definition } = newWitness(apply(select, property));
  const chosen = bodyAt(atom.arg, term);
  function prove(): Theorem {
    const example = freshVariable(bound.type);
    const ofChoice = undischarge(choiceLaw(property, example));
    const unfolded = applyFunction(property, applyDefinition(assume(definition), parameters));
    const folded = chain(symmetry(chain(unfolded, beta(unfolded.rhs))), beta(unfolded.lhs));
    const ofWitness = equalityMp(folded, ofChoice);
    if (positive) return denying(choose(example, assume(atom), ofWitness));
    const always = byContradiction(
      theory,
      bodyAt(atom.arg, example),
      cut(ofWitness, clash(chosen)),
    );
    return cut(generalize(example, always), clash(atom));
  }
  return { literals: [literal(chosen, positive)], prove };
}

/** `⊢ (?!) P <=> (?) P /\ (!x y. P x /\ P y ==> x = y)` */
function unfoldUniqueness(predicate: Term): Theorem {
  const types = [[typeVariable('A'), predicate.type.args[0]] as const];
  const unfolded = applyToArgument(instantiateTypes(types, EXISTS_UNIQUE.theorem), predicate);
  return chain(unfolded, normalizeLambdas(unfolded.rhs));
}

/** The outermost conditional or boolean argument that is under no binder. */
function findCaseTerm(theory: Theory, term: Term): Term | null {
  if (term.kind !== 'app') return null;
  if (isConditional(theory, term)) return term;
  const { fn, arg } = term;
  const isCase = arg.type === boolType && arg !== T && arg !== F;
  return findCaseTerm(theory, fn) ?? (isCase ? arg : findCaseTerm(theory, arg));
}

function replaceOutsideBinders(equal: Theorem, term: Term): Theorem | null {
  if (alphaEqual(equal.lhs, term)) return equal;
  if (term.kind !== 'app') return null;
  const [fns, args] = [term.fn, term.arg].map((part) => replaceOutsideBinders(equal, part));
  return congruenceOfChanges(term, fns, args);
}

/** Whether the literal speaks of all values of a variable. */
export function isGeneral({ atom, positive }: Literal): boolean {
  return positive ? isForall(atom) : isExists(atom);
}

export interface Expansion {
  readonly clauses: readonly Clause[];
  /** The literal is of use as it stands, beside its clauses. */
  readonly keep: boolean;
}

/** Null for a literal that is already first-order. */
export function expand(
  theory: Theory,
  given: Literal,
  newUniversal: (type: Type) => Variable,
): Expansion | null {
  const { atom, positive } = given;
  const into = (...clauses: Clause[]): Expansion => ({ clauses, keep: false });
  const propositional = expandConnective(given);
  if (propositional) return into(...propositional);

  if (isForall(atom) || isExists(atom)) {
    if (!isGeneral(given)) return into(atWitness(theory, atom, positive));
    const { type } = atom.arg.bound;
    // Boolean arguments are all brought to T or F, so those two values are enough.
    const values = type === boolType ? [T, F] : [newUniversal(type)];
    return into(...values.map((value) => atValue(atom, positive, value)));
  }
  if (isUnary(atom, EXISTS_UNIQUE.constant))
    return into(equivalent(given, unfoldUniqueness(atom.arg)));
  if (isQuantified(atom))
    return into(equivalent(given, applyFunction(atom.fn, symmetry(etaLaw(atom.arg)))));

  const term = findCaseTerm(theory, atom);
  if (term) {
    const conditional = isConditional(theory, term) ? term : null;
    const decide = (value: boolean): Theorem =>
      conditional ? takeBranch(theory, conditional, value) : assumeValue(term, value);
    const condition = conditional ? conditionOf(conditional) : term;
    return into(
      ...expandByCases(given, condition, (value) => replaceOutsideBinders(decide(value), atom)!),
    );
  }
  if (isEquation(atom) && sides(atom).some(({ kind }) => kind === 'abs'))
    return { clauses: [equivalent(given, pointwise(atom))], keep: true };
  return null;
}
