// The laws of equality: as a rule for replaying a rewrite, and as clauses for a search without one.
import {
  abstract,
  apply,
  assume,
  boolType,
  equation,
  reflexivity,
  transitivity,
  type Term,
  type Theorem,
  type Type,
} from '../../../../kernel/index.ts';
import { applyFunction, beta, symmetry } from '../../../rules/index.ts';
import { freshVariable } from '../../../terms/operations.ts';
import { denying, once, transfer } from '../../propositional/clauses.ts';
import { universal } from '../clauses/variables.ts';
import {
  Tree,
  type FunctionSymbol,
  type InputClause,
  type Problem,
  type TreeLiteral,
} from '../problem.ts';

/** From `A ⊢ s = t`, derive `A ⊢ C[s] = C[t]`. */
export function inContext(context: (hole: Term) => Term, equal: Theorem): Theorem {
  const hole = freshVariable(equal.lhs.type);
  const fn = abstract(hole, context(hole));
  const inside = transitivity(symmetry(beta(apply(fn, equal.lhs))), applyFunction(fn, equal));
  return transitivity(inside, beta(apply(fn, equal.rhs)));
}

function axiom(
  types: readonly Type[],
  literals: (variables: Tree[]) => TreeLiteral[],
  prove: (variables: Term[]) => Theorem,
): InputClause {
  const variables = types.map((type, i) => universal(i, type));
  return {
    literals: literals(types.map((type, i) => Tree.variable(i, type))),
    variables,
    prove: once(() => prove(variables)),
    fromGoal: false,
  };
}

function symbolsIn(clauses: readonly InputClause[]): FunctionSymbol[] {
  const found = new Set<FunctionSymbol>();
  const visit = ({ symbol, args }: Tree): void => {
    if (symbol) found.add(symbol);
    args.forEach(visit);
  };
  for (const { literals } of clauses) for (const { atom } of literals) visit(atom);
  return [...found];
}

/** The types at which two different terms might be proved equal. */
function typesWithEquations(clauses: readonly InputClause[], symbols: FunctionSymbol[]): Set<Type> {
  const types = new Set<Type>();
  for (const { literals } of clauses) {
    for (const { atom, positive } of literals)
      if (positive && atom.symbol!.isEquality) types.add(atom.args[0].type);
  }
  for (let size = 0; size < types.size;) {
    size = types.size;
    for (const { type, argumentTypes } of symbols)
      if (type !== boolType && argumentTypes.some((arg) => types.has(arg))) types.add(type);
  }
  return types;
}

/** The problem, with the laws of equality that it can use. */
export function withEqualityAxioms(problem: Problem): Problem {
  const used = symbolsIn(problem.clauses);
  const types = typesWithEquations(problem.clauses, used);
  const symbols = [...problem.symbols];
  const equalities = new Map<Type, FunctionSymbol>();
  for (const symbol of used) if (symbol.isEquality) equalities.set(symbol.argumentTypes[0], symbol);
  for (const type of types) {
    if (equalities.has(type)) continue;
    const symbol: FunctionSymbol = {
      index: symbols.length,
      argumentTypes: [type, type],
      type: boolType,
      isEquality: true,
      build: ([lhs, rhs]) => equation(lhs, rhs),
    };
    symbols.push(symbol);
    equalities.set(type, symbol);
  }
  const equal = (lhs: Tree, rhs: Tree, positive: boolean): TreeLiteral => ({
    atom: Tree.node(equalities.get(lhs.type)!, [lhs, rhs]),
    positive,
  });

  const reflexive = (type: Type): InputClause =>
    axiom(
      [type],
      ([x]) => [equal(x, x, true)],
      ([x]) => denying(reflexivity(x)),
    );
  const euclidean = (type: Type): InputClause =>
    axiom(
      [type, type, type],
      ([x, y, z]) => [equal(x, y, false), equal(x, z, false), equal(y, z, true)],
      ([x, y, z]) =>
        denying(transitivity(symmetry(assume(equation(x, y))), assume(equation(x, z)))),
    );
  function congruent(symbol: FunctionSymbol): InputClause[] {
    const { argumentTypes, type } = symbol;
    const arity = argumentTypes.length;
    const places = [...argumentTypes.keys()].filter((i) => types.has(argumentTypes[i]));
    if (symbol.isEquality || places.length === 0) return [];
    const before = <T>(all: T[]): T[] => all.slice(0, arity);
    const after = <T>(all: T[]): T[] =>
      before(all).map((own, i) => (places.includes(i) ? all[arity + places.indexOf(i)] : own));
    const literals = (all: Tree[]): TreeLiteral[] => {
      const [from, to] = [Tree.node(symbol, before(all)), Tree.node(symbol, after(all))];
      const premises = places.map((place, i) => equal(all[place], all[arity + i], false));
      if (type !== boolType) return [...premises, equal(from, to, true)];
      return [...premises, { atom: from, positive: false }, { atom: to, positive: true }];
    };
    const prove = (all: Term[]): Theorem => {
      let args = before(all);
      let result = reflexivity(symbol.build(args));
      places.forEach((place, i) => {
        const step = assume(equation(all[place], all[arity + i]));
        const context = (hole: Term): Term => symbol.build(args.with(place, hole));
        result = transitivity(result, inContext(context, step));
        args = args.with(place, step.rhs);
      });
      return type === boolType ? transfer(true, result) : denying(result);
    };
    return [axiom([...argumentTypes, ...places.map((i) => argumentTypes[i])], literals, prove)];
  }

  const axioms = [
    ...[...equalities.keys()].map(reflexive),
    ...[...types].map(euclidean),
    ...used.flatMap(congruent),
  ];
  return { clauses: [...problem.clauses, ...axioms], symbols };
}
