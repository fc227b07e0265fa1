// Which theorem a constant's links lead to.
import type { Constant, Term } from '../../kernel/index.ts';
import { primitiveTheory } from '../../logic/theory/theory.ts';
import type { State } from '../state.ts';

/** The kernel defines these constants itself, and the library states their definitions. */
const CONNECTIVE_DEFINED_BY = new Map([
  ['T_DEF', 'T'],
  ['F_DEF', 'F'],
  ['AND_DEF', '/\\'],
  ['OR_DEF', '\\/'],
  ['IMP_DEF', '==>'],
  ['NOT_DEF', '~'],
  ['FORALL_DEF', '!'],
  ['EXISTS_DEF', '?'],
  ['EXISTS_UNIQUE_DEF', '?!'],
  ['ONE_ONE', 'ONE_ONE'],
  ['ONTO', 'ONTO'],
]);

function mentions(term: Term, constant: Constant): boolean {
  const pending = [term];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'app') pending.push(next.fn, next.arg);
    else if (next.kind === 'abs') pending.push(next.body);
    else if (next.kind === 'const' && next.constant === constant) return true;
  }
  return false;
}

/** Gives each constant that a sentence introduced the first of its theorems that mentions it. */
export function withOrigins(before: State, after: State): State {
  const first = before.entries.size;
  if (after.entries.size === first) return after;
  const { constants, inLibrary } = after.world.theory;
  if (!inLibrary && constants === before.world.theory.constants) return after;
  const entries = after.entries.slice(first);
  const introduced: Constant[] = [];
  if (constants !== before.world.theory.constants) {
    for (const effect of after.effects.slice(before.effects.size)) {
      if (effect.kind === 'declare' && effect.declaration.kind === 'constant')
        introduced.push(effect.declaration.constant);
    }
  }
  const connective = inLibrary && CONNECTIVE_DEFINED_BY.get(entries.get(0)!.record.name);
  if (connective) introduced.push(primitiveTheory.constants.get(connective)!);

  return introduced.reduce((state, constant) => {
    const own = entries.findIndex(
      ({ theorem }) => theorem !== null && mentions(theorem.conclusion, constant),
    );
    const index = first + Math.max(own, 0);
    const { name } = state.entries.get(index)!.record;
    const origins = state.world.origins.set(constant, { unit: state.unit, index, name });
    return {
      ...state,
      world: { ...state.world, origins },
      effects: state.effects.push({ kind: 'origin', constant, index, name }),
    };
  }, after);
}
