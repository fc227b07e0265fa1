// How procedures reach the mathematics that they need.
import {
  applyTypeOperator,
  failure,
  type Constant,
  type Theorem,
  type Type,
} from '../../kernel/index.ts';
import { shared } from '../budget.ts';
import type { Theory } from './theory.ts';

function missing(name: string): never {
  throw failure`this needs ${name}, which the library has not reached at this point`;
}

export function libraryLemma(theory: Theory, name: string): Theorem {
  return theory.libraryLemmas.get(name) ?? missing(name);
}

export function libraryConstant(theory: Theory, name: string): Constant {
  return theory.libraryConstants.get(name) ?? missing(name);
}

export function libraryType(theory: Theory, name: string, args: readonly Type[] = []): Type {
  return applyTypeOperator(theory.libraryTypes.get(name) ?? missing(name), args);
}

/**
 * A procedure's tables, built on first use and then kept. `lastLemma` is the latest lemma that
 * `build` needs: two theories that have the same one have the same library up to there.
 */
export function fromLibrary<T>(
  lastLemma: string,
  build: (theory: Theory) => T,
): (theory: Theory) => T {
  const built = new WeakMap<Theorem, T>();
  return (theory) => {
    const anchor = libraryLemma(theory, lastLemma);
    let tables = built.get(anchor);
    if (tables === undefined) built.set(anchor, (tables = shared(() => build(theory))));
    return tables;
  };
}
