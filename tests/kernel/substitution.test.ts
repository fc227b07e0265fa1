import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as k from '../../src/kernel/index.ts';
import { freeOccurrences, nameless, typeVariableOccurrences } from './support/de-bruijn.ts';
import {
  A,
  B,
  bool,
  choices,
  chooser,
  COLLIDING_NAMES,
  FEW_NAMES,
  fun,
  TYPES,
  x,
  y,
  z,
} from './support/terms.ts';

const binderNames = (term) =>
  String(term)
    .match(/\\[^.]+/g)
    ?.join() ?? '';

/** Renames binders with no care for capture, so the result is only sometimes alpha-equal. */
function renameCarelessly(term, choose, renamed = new Map()) {
  if (term.kind === 'app') {
    return k.apply(
      renameCarelessly(term.fn, choose, renamed),
      renameCarelessly(term.arg, choose, renamed),
    );
  }
  if (term.kind !== 'abs') return renamed.get(term) ?? term;
  const bound = choose.variable(term.bound.type);
  return k.abstract(
    bound,
    renameCarelessly(term.body, choose, new Map(renamed).set(term.bound, bound)),
  );
}

describe.each([
  ['few names', FEW_NAMES],
  ['names that share a summary bit', COLLIDING_NAMES],
])('against nameless terms, with %s', (_, names) => {
  /** Runs a property, and counts the runs for which it reports a hard case. */
  function hardCases(property) {
    let count = 0;
    const run = (numbers) => void (count += Number(property(chooser(numbers, names))));
    fc.assert(fc.property(choices(120), run), { seed: 20, numRuns: 1200 });
    return count;
  }

  test('substitution', () => {
    const renamings = hardCases((choose) => {
      const term = choose.term();
      const targets = [...freeOccurrences(term), choose.variable()];
      const pairs = [0, 1, 2]
        .map(() => choose.pick(targets))
        .map((v) => [v, choose.term(v.type, 1)]);
      const result = k.substituter(pairs)(term);
      expect(nameless(result)).toBe(nameless(term, { terms: new Map(pairs.toReversed()) }));
      return /\\(x''|y'|v\d+')/.test(binderNames(result));
    });
    expect(renamings).toBeGreaterThan(20);
  });

  test('type instantiation', () => {
    const renamings = hardCases((choose) => {
      const term = choose.term();
      const pairs = [A, B].map((type) => [type, choose.pick([bool, A, ...TYPES])]);
      const result = k.typeSubstituter(pairs)(term);
      expect(nameless(result)).toBe(nameless(term, { types: new Map(pairs) }));
      return binderNames(result) !== binderNames(term);
    });
    expect(renamings).toBeGreaterThan(20);
  });

  test('alpha-equality', () => {
    const captures = hardCases((choose) => {
      const term = choose.term();
      const other = renameCarelessly(term, choose);
      const same = nameless(term) === nameless(other);
      expect([k.alphaEqual(term, other), k.alphaEqual(other, term)]).toEqual([same, same]);
      return !same;
    });
    expect(captures).toBeGreaterThan(20);
  });

  test('free variables and type variables', () => {
    const found = hardCases((choose) => {
      const term = choose.term();
      const free = freeOccurrences(term);
      const byLastOccurrence = free.filter((v, i) => free.lastIndexOf(v) === i);
      expect(k.freeVariables(term).map((v) => nameless(v))).toEqual(
        byLastOccurrence.map((v) => nameless(v)),
      );
      const sorted = (types) => [...new Set(types)].map(String).sort();
      expect(sorted(k.typeVariablesIn(term))).toEqual(sorted(typeVariableOccurrences(term)));
      const candidate = choose.variable();
      expect(k.occursFree(candidate, term)).toBe(free.includes(candidate));
      return free.includes(candidate);
    });
    expect(found).toBeGreaterThan(20);
  });
});

describe('capture', () => {
  test('a binder is primed past every clash', () => {
    const primed = k.variable("y'", A);
    const term = k.abstract(y, k.equation(k.equation(x, y), k.equation(primed, primed)));
    expect(k.substituter([[x, y]])(term).bound.name).toBe("y''");
  });

  test('a binder that captures nothing keeps its name, and an untouched term is shared', () => {
    const term = k.abstract(y, k.equation(x, y));
    expect(k.substituter([[x, z]])(term).bound).toBe(y);
    expect(k.substituter([[y, z]])(term)).toBe(term);
  });

  test('two variables of one name do not merge under a binder', () => {
    const constantFunction = k.abstract(x, k.variable('x', B));
    expect(String(k.typeSubstituter([[B, A]])(constantFunction))).toBe("(\\x'. x)");
  });

  test('nor do two binders of one name', () => {
    const first = k.abstract(x, k.abstract(k.variable('x', B), x));
    expect(String(k.typeSubstituter([[B, A]])(first))).toBe("(\\x. (\\x'. x))");
  });

  test('a type variable that only a binder has is instantiated', () => {
    const term = k.abstract(x, k.variable('p', bool));
    expect(k.typeSubstituter([[A, bool]])(term).type).toBe(fun(bool, bool));
  });
});

test('equal hashes are not taken for equality', () => {
  const [first, second] = [x, y].map((result) => k.abstract(x, k.abstract(y, result)));
  expect(first.hash).toBe(second.hash);
  expect(k.alphaEqual(first, second)).toBe(false);
  expect(k.alphaEqual(k.abstract(x, x), k.abstract(y, x))).toBe(false);
});
