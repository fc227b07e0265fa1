// The standard semantics over small sets. A value of a base type is a number (1 is truth), and a
// value of a function type is a JavaScript function.
import * as k from '../../../src/kernel/index.ts';
import { freeOccurrences } from './de-bruijn.ts';

const definitions = new Map(
  [
    k.TRUE,
    k.AND,
    k.IMPLIES,
    k.FORALL,
    k.EXISTS,
    k.OR,
    k.FALSE,
    k.NOT,
    k.EXISTS_UNIQUE,
    k.ONE_ONE,
    k.ONTO,
  ].map(({ constant, theorem }) => [constant, theorem.rhs]),
);

/** `sizes` gives the number of elements of each type variable, and of `ind`, by name. */
export function finiteModel(sizes) {
  const isFunction = (type) => type.operator === k.funOperator;
  const size = (type) =>
    isFunction(type) ? size(type.args[1]) ** size(type.args[0]) : (sizes[type.name] ?? 2);

  // The elements of a function type are numbered by reading their tables as digits.
  function element(type, number) {
    if (!isFunction(type)) return number;
    const [domain, range] = type.args;
    const base = size(range);
    return (arg) => element(range, Math.floor(number / base ** numberOf(domain, arg)) % base);
  }
  function numberOf(type, value) {
    if (!isFunction(type)) return value;
    const [domain, range] = type.args;
    return elements(domain).reduceRight(
      (sum, arg) => sum * size(range) + numberOf(range, value(arg)),
      0,
    );
  }
  const elements = (type) => Array.from({ length: size(type) }, (_, i) => element(type, i));
  const equal = (type, left, right) =>
    isFunction(type)
      ? elements(type.args[0]).every((arg) => equal(type.args[1], left(arg), right(arg)))
      : left === right;

  function constantValue({ constant, type }) {
    if (constant === k.EQUALS) return (left) => (right) => Number(equal(type.args[0], left, right));
    if (constant === k.SELECT) {
      return (holds) => elements(type.args[1]).find(holds) ?? element(type.args[1], 0);
    }
    const types = [];
    k.matchType(constant.type, type, types);
    return evaluate(k.typeSubstituter(types)(definitions.get(constant)), () => undefined);
  }

  function evaluate(term, valueOf) {
    switch (term.kind) {
      case 'var':
        return valueOf(term);
      case 'const':
        return constantValue(term);
      case 'app':
        return evaluate(term.fn, valueOf)(evaluate(term.arg, valueOf));
      default:
        return (arg) => evaluate(term.body, (v) => (v === term.bound ? arg : valueOf(v)));
    }
  }

  const variablesOf = ({ hypotheses, conclusion }) => [
    ...new Set([...hypotheses, conclusion].flatMap(freeOccurrences)),
  ];
  const valuationCount = (sequent) => variablesOf(sequent).reduce((n, v) => n * size(v.type), 1);

  /** Whether each valuation that satisfies the hypotheses satisfies the conclusion. */
  function satisfies(sequent) {
    const values = new Map();
    const holds = (term) => evaluate(term, (v) => values.get(v)) === 1;
    const always = ([first, ...rest]) =>
      first
        ? elements(first.type).every((value) => values.set(first, value) && always(rest))
        : !sequent.hypotheses.every(holds) || holds(sequent.conclusion);
    return always(variablesOf(sequent));
  }

  return { satisfies, valuationCount };
}
