// Derivatives of real expressions, by one rule of the library for each operator.
import {
  abstract,
  alphaEqual,
  AND,
  apply,
  assume,
  congruence,
  conjunction,
  equalityMp,
  equation,
  failure,
  freeVariables,
  instantiate,
  occursFree,
  reflexivity,
  variable,
  type Term,
  type Theorem,
  type Variable,
} from '../../kernel/index.ts';
import { libraryOperator, libraryTerm } from '../arithmetic/schemas.ts';
import { tick } from '../budget.ts';
import { orUnchanged, tryConvertTheorem } from '../rewriting/conversions.ts';
import { etaConversion } from '../rewriting/special/logical.ts';
import { betaNormalize } from '../rewriting/traversals.ts';
import {
  applyBinary,
  chain,
  conjoinAll,
  conjuncts,
  cut,
  discharge,
  firstConjunct,
  generalize,
  modusPonens,
  secondConjunct,
  sortedHypotheses,
  specializeAll,
  specializeEach,
  symmetry,
} from '../rules/index.ts';
import { reducedTo, withConclusion, type Tactic } from '../tactics/goals.ts';
import { freshVariable, variant } from '../terms/operations.ts';
import {
  asAbstraction,
  asApplication,
  headOf,
  isImplication,
  left,
  operands,
  right,
  stripApplication,
} from '../terms/shapes.ts';
import { libraryType } from '../theory/library.ts';
import type { Theory } from '../theory/theory.ts';

/** The functions to which the chain rule applies. */
const FUNCTIONS = ['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'atn', 'asn', 'acs'];

/** A rule's variables go by their names, which are part of its statement. */
type Values = Readonly<Record<string, Term>>;

/** `(f has_real_derivative f') net`, taken apart. */
function partsOf(statement: Term): { fn: Term; derivative: Term; net: Term } {
  const [, [fn, derivative, net]] = stripApplication(statement);
  return { fn, derivative, net };
}

const derivativeIn = (theorem: Theorem): Term => partsOf(theorem.conclusion).derivative;

function isDerivativeStatement(theory: Theory, term: Term): boolean {
  return (
    libraryOperator(theory, term) === 'has_real_derivative' &&
    stripApplication(term)[1].length === 3
  );
}

function ruleNamed(theory: Theory, ending: string): Theorem {
  const name = `HAS_REAL_DERIVATIVE_${ending}`;
  const rule = theory.libraryLemmas.get(name);
  if (!rule) throw failure`this derivative needs ${name}: write Import "analysis". before it`;
  return rule;
}

function instanceOf(rule: Theorem, values: Values): Theorem {
  const open = specializeAll(rule);
  const pairs = [...freeVariables(open.conclusion)]
    .filter(({ name }) => Object.hasOwn(values, name))
    .map((free): [Variable, Term] => [free, values[free.name]]);
  return tryConvertTheorem(betaNormalize, instantiate(pairs, open));
}

/** Differentiates expressions in `bound`, at one point and perhaps within one set. */
class Differentiator {
  /** What has been assumed so far. */
  readonly conditions: Term[] = [];
  readonly #theory: Theory;
  readonly #bound: Variable;
  readonly #net: Term;
  readonly #point: Term;
  readonly #set: Term | null;

  constructor(theory: Theory, bound: Variable, net: Term) {
    const within = libraryOperator(theory, net) === 'within';
    const at = within ? left(net) : net;
    if (libraryOperator(theory, at) !== 'atreal')
      throw failure`the derivative must be taken at \`atreal x\` or \`atreal x within s\`, not at ${net}`;
    this.#theory = theory;
    this.#bound = bound;
    this.#net = net;
    this.#point = right(at);
    this.#set = within ? right(net) : null;
  }

  /** `conditions ⊢ ((\x. body) has_real_derivative d) net` */
  derive(body: Term): Theorem {
    tick();
    const operator = libraryOperator(this.#theory, body);
    const [, [first, second]] = stripApplication(body);
    const isConstant = (term: Term): boolean => !occursFree(this.#bound, term);
    const place = this.#set ? 'WITHIN' : 'ATREAL';

    // Constant factors come first, as in HOL Light: `&1 / &2` has the derivative `&0 / &2`.
    if (operator === 'real_mul' && isConstant(first))
      return this.#by(`LMUL_${place}`, [second], { c: first });
    if (operator === 'real_mul' && isConstant(second))
      return this.#by(`RMUL_${place}`, [first], { c: second });
    if (operator === 'real_div' && isConstant(second))
      return this.#by(`CDIV_${place}`, [first], { c: second });
    if (body === this.#bound) return this.#by('ID', []);
    if (isConstant(body)) return this.#by('CONST', [], { c: body });
    if (operator === 'real_neg') return this.#by('NEG', [first]);
    if (operator === 'real_add') return this.#by('ADD', [first, second]);
    if (operator === 'real_sub') return this.#by('SUB', [first, second]);
    if (operator === 'real_mul') return this.#by(`MUL_${place}`, [first, second]);
    if (operator === 'real_div') return this.#by(`DIV_${place}`, [first, second]);
    if (operator === 'real_inv') return this.#by(`INV_${place}`, [first]);
    if (operator === 'real_pow' && isConstant(second))
      return this.#by(`POW_${place}`, [first], { n: second });
    if (operator !== null && FUNCTIONS.includes(operator)) return this.#compose(operator, first);
    const head = headOf(body);
    if (head.kind === 'var' && FUNCTIONS.includes(head.name))
      throw failure`${head} is only a variable here: write Import "analysis". before this`;
    throw failure`there is no rule to differentiate ${body} with respect to ${this.#bound}`;
  }

  /** The rule with this ending, whose functions `f` and `g` are the parts. */
  #by(ending: string, parts: readonly Term[], constants: Values = {}): Theorem {
    const premises = parts.map((part) => this.derive(part));
    const values: Record<string, Term> = { ...constants, net: this.#net, x: this.#point };
    if (this.#set) values.s = this.#set;
    parts.forEach((part, i) => {
      values['fg'[i]] = abstract(this.#bound, part);
      values[`${'fg'[i]}'`] = derivativeIn(premises[i]);
    });
    return this.#detach(instanceOf(ruleNamed(this.#theory, ending), values), premises);
  }

  /** Detaches a rule's antecedent: `premises` prove its first conjuncts, and the rest are assumed. */
  #detach(rule: Theorem, premises: readonly Theorem[]): Theorem {
    if (!isImplication(rule.conclusion)) return rule;
    const rest = operands(left(rule.conclusion), AND.constant).slice(premises.length);
    this.conditions.push(...rest);
    return modusPonens(rule, conjoinAll([...premises, ...rest.map(assume)]));
  }

  /** The chain rule, for the outer function's derivative at just one point. */
  #compose(name: string, argument: Term): Theorem {
    const inner = this.derive(argument);
    const f = abstract(this.#bound, argument);
    const rule = ruleNamed(this.#theory, name.toUpperCase());
    const outer = this.#detach(instanceOf(rule, { x: apply(f, this.#point) }), []);
    const y = freshVariable(this.#bound.type);
    const atY = apply(
      asApplication(outer.conclusion).fn,
      apply(libraryTerm(this.#theory, 'atreal'), y),
    );
    const rules = instanceOf(ruleNamed(this.#theory, 'CHAIN'), {
      P: abstract(y, atY),
      f,
      "f'": derivativeIn(inner),
      g: partsOf(outer.conclusion).fn,
      "g'": abstract(y, derivativeIn(outer)),
    });
    const forms = modusPonens(rules, generalize(y, discharge(atY, assume(atY))));
    const here = this.#set
      ? specializeEach([this.#point, this.#set], firstConjunct(forms))
      : specializeEach([this.#point], secondConjunct(forms));
    return this.#detach(here, [inner, outer]);
  }
}

/**
 * For `(f has_real_derivative _) net`, gives `conditions ⊢ (f has_real_derivative d) net`.
 * The derivative `d` is as the rules leave it, with no simplification.
 */
export function differentiate(theory: Theory, statement: Term): Theorem {
  return withConditions(theory, statement)[0];
}

/** The conditions come apart from the theorem, whose hypotheses may also tell of an admitted rule. */
function withConditions(theory: Theory, statement: Term): [Theorem, Term[]] {
  if (!theory.libraryConstants.has('has_real_derivative'))
    throw failure`derivatives are not part of the core: write Import "analysis". before this`;
  if (!isDerivativeStatement(theory, statement))
    throw failure`${statement} does not have the form \`(f has_real_derivative f') (atreal x)\``;
  const { fn, net } = partsOf(statement);
  const [normalFn, normalNet] = [etaExpansion(theory, fn), orUnchanged(betaNormalize)(net)];
  const { bound, body } = asAbstraction(right(normalFn.conclusion));
  const differentiator = new Differentiator(theory, bound, right(normalNet.conclusion));
  const found = differentiator.derive(body);
  const conditions = sortedHypotheses(found).filter((hypothesis) =>
    differentiator.conditions.some((condition) => alphaEqual(condition, hypothesis)),
  );
  const same = restated(statement, normalFn, reflexivity(derivativeIn(found)), normalNet);
  return [equalityMp(symmetry(same), found), conditions.reverse()];
}

/** `⊢ f = \x. t`, with no redex in `t`. */
function etaExpansion(theory: Theory, fn: Term): Theorem {
  if (fn.kind === 'abs') return orUnchanged(betaNormalize)(fn);
  const x = variant([fn], variable('x', libraryType(theory, 'real')));
  const expanded = abstract(x, apply(fn, x));
  return chain(symmetry(etaConversion(expanded)!), betaNormalize(expanded));
}

/** From equations for the three parts of a statement about a derivative, one for the whole. */
function restated(statement: Term, fn: Theorem, derivative: Theorem, net: Theorem): Theorem {
  return congruence(applyBinary(headOf(statement), fn, derivative), net);
}

/** Leaves the conditions, and the equation between the derivative that it finds and the goal's. */
export function differentiationTactic(theory: Theory): Tactic {
  return (goal) => {
    const [found, conditions] = withConditions(theory, goal.conclusion);
    const { fn, derivative, net } = partsOf(goal.conclusion);
    const remaining = [...conditions, equation(derivativeIn(found), derivative)].reduce(
      (earlier, next) => conjunction(earlier, next),
    );
    return reducedTo(withConclusion(goal, remaining), (proved) => {
      const facts = conjuncts(proved);
      const same = restated(goal.conclusion, reflexivity(fn), facts.pop()!, reflexivity(net));
      return equalityMp(
        same,
        facts.reduce((theorem, fact) => cut(fact, theorem), found),
      );
    });
  };
}
