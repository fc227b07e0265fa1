import fc from 'fast-check';
import * as k from '../../../src/kernel/index.ts';

export const bool = k.boolType;
export const fun = k.functionType;
export const [A, B] = ['A', 'B'].map(k.typeVariable);
export const [p, q, r] = ['p', 'q', 'r'].map((name) => k.variable(name, bool));
export const [x, y, z] = ['x', 'y', 'z'].map((name) => k.variable(name, A));
export const [f, g] = ['f', 'g'].map((name) => k.variable(name, fun(A, B)));
export const [T, F] = [k.TRUE, k.FALSE].map(({ constant }) => k.instance(constant));

/** The message of the `Failure` that `action` throws. Any other outcome fails the test. */
export function refusal(action) {
  try {
    action();
  } catch (thrown) {
    if (thrown instanceof k.Failure) return thrown.message;
    throw thrown;
  }
  throw new Error('the kernel accepted it');
}

/** Primed names are among them, so that renaming a binder meets a second clash. */
export const FEW_NAMES = ['x', "x'", 'y'];

/** Three names that share one bit of a term's summary, which has 29, and a fourth that does not. */
export const COLLIDING_NAMES = Array.from(
  { length: 60 },
  (_, i) => k.variable(`v${i}`, A).name,
).filter((_, i) => i % 29 === 0 || i === 1);

export const TYPES = [A, B, bool, fun(A, bool), fun(A, B)];

/** Makes well-typed terms from a list of numbers. A spent list gives variables, so all terms end. */
export function chooser(numbers, names) {
  let next = 0;
  const below = (limit) => (numbers[next++] ?? 0) % limit;
  const pick = (items) => items[below(items.length)];
  const variable = (type = pick(TYPES)) => k.variable(pick(names), type);
  function term(type = pick(TYPES), depth = 4) {
    const shape = depth === 0 ? 0 : below(6);
    if (shape === 0) return variable(type);
    if (shape <= 3 && type.operator === k.funOperator) {
      return k.abstract(variable(type.args[0]), term(type.args[1], depth - 1));
    }
    const other = pick(TYPES.slice(0, 3));
    if (shape === 1 && type === bool) {
      return k.equation(term(other, depth - 1), term(other, depth - 1));
    }
    return k.apply(term(fun(other, type), depth - 1), term(other, depth - 1));
  }
  return { below, pick, variable, term };
}

export const choices = (length) => fc.array(fc.nat(719), { minLength: length, maxLength: length });
