// Recognises the terms that have a syntax of their own. Only the library's constants count, and only
// in a shape whose meaning is that of the syntax. `exact` also asks for the very term that the
// parser would build from it.
import {
  FALSE,
  freeVariables,
  isInstanceOf,
  occursFree,
  TRUE,
  type Instance,
  type Term,
  type Type,
  type Variable,
} from '../../../kernel/index.ts';
import { numeralValue } from '../../terms/numerals.ts';
import { isFreeInAny } from '../../terms/operations.ts';
import { stripExists, stripForall } from '../../terms/shapes.ts';
import {
  generalAbstractionParts,
  isLibraryConstant,
  letParts,
  libraryArguments,
  listElements,
  stripRight,
  type LetBindings,
} from '../../terms/structures.ts';
import type { Theory } from '../../theory/theory.ts';
import { implicitlyBound } from '../comprehension.ts';
import { STRING_ESCAPES } from '../words.ts';

export interface Clause {
  readonly pattern: Term;
  readonly guard: Term | null;
  readonly result: Term;
}

export type Form =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'list' | 'set'; readonly elements: readonly Term[] }
  | { readonly kind: 'universe'; readonly type: Type }
  | {
      readonly kind: 'comprehension';
      readonly element: Term;
      readonly bound: readonly Variable[];
      /** Whether the bound variables must be listed. */
      readonly explicit: boolean;
      readonly condition: Term;
    }
  | { readonly kind: 'conditional'; readonly parts: readonly Term[] }
  | { readonly kind: 'let'; readonly bindings: LetBindings; readonly body: Term }
  | { readonly kind: 'match'; readonly subject: Term | null; readonly clauses: readonly Clause[] }
  | { readonly kind: 'abstraction' };

interface Call {
  readonly theory: Theory;
  readonly term: Term;
  readonly args: readonly Term[];
  readonly exact: boolean;
}

const RECOGNISERS = new Map<string, (call: Call) => Form | null>([
  ['NUMERAL', asNumeral],
  ['DECIMAL', asDecimal],
  ['NIL', asList],
  ['CONS', asList],
  ['EMPTY', asEnumeration],
  ['INSERT', asEnumeration],
  [
    'UNIV',
    ({ term, args }) => (args.length ? null : { kind: 'universe', type: term.type.args[0] }),
  ],
  ['GSPEC', asComprehension],
  ['COND', ({ args }) => (args.length === 3 ? { kind: 'conditional', parts: args } : null)],
  ['LET', asLet],
  ['_MATCH', (call) => (call.args.length === 2 ? asMatch(call, call.args[0], call.args[1]) : null)],
  ['_FUNCTION', (call) => (call.args.length === 1 ? asMatch(call, null, call.args[0]) : null)],
  [
    'GABS',
    ({ theory, term, exact }) =>
      abstractionParts(theory, term, exact) ? { kind: 'abstraction' } : null,
  ],
]);

/** `term` is `head` applied to `args`. */
export function specialForm(
  theory: Theory,
  term: Term,
  head: Instance,
  args: readonly Term[],
  exact: boolean,
): Form | null {
  const recognise = RECOGNISERS.get(head.name);
  if (!recognise || !isLibraryConstant(theory, head, head.name)) return null;
  return recognise({ theory, term, args, exact });
}

function sameVariables(first: readonly Term[], second: readonly Term[], inOrder: boolean): boolean {
  if (inOrder) return first.length === second.length && first.every((v, i) => v === second[i]);
  return first.every((v) => second.includes(v)) && second.every((v) => first.includes(v));
}

/** The pattern and body of an abstraction, plain or generalised. */
export function abstractionParts(theory: Theory, term: Term, exact: boolean): [Term, Term] | null {
  const parts = generalAbstractionParts(theory, term);
  if (!parts || !exact || term.kind !== 'app' || term.arg.kind !== 'abs') return parts;
  // The parser would take a pattern that is one name for a plain variable.
  if (parts[0].kind === 'var' || parts[0].kind === 'const') return null;
  return sameVariables(stripForall(term.arg.body)[0], freeVariables(parts[0]), true) ? parts : null;
}

function valueOf(theory: Theory, term: Term, exact: boolean): bigint | null {
  const value = numeralValue(theory, term);
  if (value === null || !exact) return value;
  let digits = -1;
  for (; term.kind === 'app'; term = term.arg) digits++;
  return digits === (value === 0n ? 0 : value.toString(2).length) ? value : null;
}

function asNumeral({ theory, term, exact }: Call): Form | null {
  const value = valueOf(theory, term, exact);
  return value === null ? null : { kind: 'literal', text: String(value) };
}

function asDecimal({ theory, args, exact }: Call): Form | null {
  if (args.length !== 2) return null;
  const [scaled, scale] = args.map((arg) => valueOf(theory, arg, exact));
  if (scaled === null || scale === null || !/^10*$/.test(String(scale))) return null;
  const fraction = String(scaled % scale).padStart(String(scale).length - 1, '0');
  return { kind: 'literal', text: `#${scaled / scale}${scale === 1n ? '' : `.${fraction}`}` };
}

/** A character as it stands in a string. */
function characterText(theory: Theory, term: Term): string | null {
  const bits = libraryArguments(theory, term, 'ASCII', 8);
  const isSet = (bit: Term): boolean => isInstanceOf(bit, TRUE.constant);
  if (!bits?.every((bit) => isSet(bit) || isInstanceOf(bit, FALSE.constant))) return null;
  const code = bits.reduce((high, bit) => 2 * high + Number(isSet(bit)), 0);
  const character = String.fromCharCode(code);
  const escape = Object.keys(STRING_ESCAPES).find((key) => STRING_ESCAPES[key] === character);
  if (escape) return `\\${escape}`;
  return /[ -~]/.test(character) ? character : `\\${String(code).padStart(3, '0')}`;
}

function asList({ theory, term }: Call): Form | null {
  const elements = listElements(theory, term);
  if (!elements) return null;
  if (term.type.args[0].operator === theory.libraryTypes.get('char')) {
    const characters = elements.map((element) => characterText(theory, element));
    if (!characters.includes(null)) return { kind: 'literal', text: `"${characters.join('')}"` };
  }
  return { kind: 'list', elements };
}

function asEnumeration({ theory, term }: Call): Form | null {
  const [elements, end] = stripRight(theory, term, 'INSERT');
  return isLibraryConstant(theory, end, 'EMPTY') ? { kind: 'set', elements } : null;
}

function asComprehension({ theory, args, exact }: Call): Form | null {
  const [property] = args;
  if (args.length !== 1 || property.kind !== 'abs') return null;
  const [bound, clause] = stripExists(property.body);
  const [member, condition, element] = libraryArguments(theory, clause, 'SETSPEC', 3) ?? [];
  if (member !== property.bound || bound.includes(member)) return null;
  if (occursFree(member, condition) || occursFree(member, element)) return null;
  const implicit = implicitlyBound(freeVariables(element), freeVariables(condition));
  const explicit = !sameVariables(bound, implicit, exact);
  const names = new Set(bound.map(({ name }) => name));
  if (exact && explicit && (names.size === 0 || names.size < bound.length)) return null;
  return { kind: 'comprehension', element, bound, explicit, condition };
}

function asLet({ theory, term, args, exact }: Call): Form | null {
  const parts = letParts(theory, term);
  if (!parts) return null;
  for (let i = 1, rest: Term | undefined = args[0]; exact && i < args.length; i++) {
    rest = abstractionParts(theory, rest, true)?.[1];
    if (!rest) return null;
  }
  return { kind: 'let', bindings: parts[0], body: parts[1] };
}

function asClause({ theory, exact }: Call, relation: Term): Clause | null {
  if (relation.kind !== 'abs' || relation.body.kind !== 'abs') return null;
  const [input, output] = [relation.bound, relation.body.bound];
  const [bound, core] = stripExists(relation.body.body);
  const parts =
    libraryArguments(theory, core, '_UNGUARDED_PATTERN', 2) ??
    libraryArguments(theory, core, '_GUARDED_PATTERN', 3);
  if (!parts || input === output) return null;
  const [pattern, taken] = libraryArguments(theory, parts[0], 'GEQ', 2) ?? [];
  const [result, given] = libraryArguments(theory, parts.at(-1)!, 'GEQ', 2) ?? [];
  if (taken !== input || given !== output) return null;
  const guard = parts.length === 3 ? parts[1] : null;
  const shown = guard ? [pattern, guard, result] : [pattern, result];
  if (isFreeInAny(input, shown) || isFreeInAny(output, shown)) return null;
  return sameVariables(bound, freeVariables(pattern), exact) ? { pattern, guard, result } : null;
}

function asMatch(call: Call, subject: Term | null, cases: Term): Form | null {
  const clauses = stripRight(call.theory, cases, '_SEQPATTERN')
    .flat()
    .map((relation) => asClause(call, relation));
  return clauses.every((clause) => clause !== null) ? { kind: 'match', subject, clauses } : null;
}
