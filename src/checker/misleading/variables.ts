// Variables that a reader would take for constants.
import { boolType, matchType, type Type, type Variable } from '../../kernel/index.ts';
import { rememberingLast } from '../../logic/budget.ts';
import { typingErrors } from '../../logic/syntax/suggestions.ts';
import { symbolsOf } from '../../logic/syntax/symbols.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import type { Caveat } from './caveat.ts';

const TRUTH_VALUES = new Map([
  ['true', 'T'],
  ['false', 'F'],
]);
/** Shorter names, and those with digits, primes or underscores at the end, are ordinary variables. */
const WORD = /^[A-Za-z]\w+[A-Za-z]$/;
const SHORTEST_WITH_A_SLIP = 4;

/** Whether the two agree wherever neither has a type variable. */
function hasShapeOf(first: Type, second: Type): boolean {
  if (first.kind === 'var' || second.kind === 'var') return true;
  return (
    first.operator === second.operator &&
    first.args.every((argument, i) => hasShapeOf(argument, second.args[i]))
  );
}

/** The types that a name can have as a constant. */
function typesOf({ constants, notation }: Theory, name: string): Type[] {
  const meanings = symbolsOf(notation).meanings(name);
  const constant = constants.get(name);
  return (meanings.length > 0 || !constant ? meanings : [constant]).map(({ type }) => type);
}

const nearNames = rememberingLast((constants: Theory['constants']) =>
  rememberingLast(({ meanings }: Theory['notation']) => ({
    names: [...constants.keys(), ...meanings.map(({ symbol }) => symbol)],
    byWord: new Map<string, string[]>(),
  })),
);

/** The constants and symbols within one slip, in order. A script asks about few words, many times. */
function namesNear({ constants, notation }: Theory, word: string): string[] {
  const { names, byWord } = nearNames(constants)(notation);
  const isNear = (name: string): boolean =>
    Math.abs(name.length - word.length) <= 1 &&
    typingErrors(word.toLowerCase(), name.toLowerCase()) <= 1;
  if (!byWord.has(word)) byWord.set(word, names.filter(isNear).sort());
  return byWord.get(word)!;
}

function misspelt(theory: Theory, { name, type }: Variable, isFree: boolean): string | undefined {
  if (!WORD.test(name)) return undefined;
  const folded = name.toLowerCase();
  const isCapitalised = name[0] !== folded[0];
  const truthValue = TRUTH_VALUES.get(folded);
  if (truthValue && hasShapeOf(type, boolType)) return truthValue;

  const slips = name.length < SHORTEST_WITH_A_SLIP ? 0 : 1;
  const isMeant = (candidate: string): boolean => {
    if (candidate === name || Math.abs(candidate.length - name.length) > slips) return false;
    const errors = typingErrors(folded, candidate.toLowerCase());
    if (errors > slips) return false;
    // Any constant has the shape of a type variable, so then the name must be evidence enough.
    if (type.kind === 'var' && (errors > 0 || !isCapitalised)) return false;
    // To quantify over `cons` or `map` is common, and then the type must be evidence enough.
    const isCommon = !isFree && !isCapitalised && candidate !== candidate.toLowerCase();
    return typesOf(theory, candidate).some((own) =>
      isCommon ? matchType(own, type, []) : hasShapeOf(own, type),
    );
  };
  return namesNear(theory, name).find(isMeant);
}

/** A quick test that nearly all variables fail. */
export function isSuspect({ constants, notation }: Theory, { name }: Variable): boolean {
  return WORD.test(name) || constants.has(name) || symbolsOf(notation).meanings(name).length > 0;
}

export function variableCaveats(theory: Theory, variable: Variable, isFree: boolean): Caveat[] {
  const { name: word, type } = variable;
  // A page may define `k`, and go on to quantify over a `k`.
  const isCommon = !isFree && word.length === 1 && !theory.libraryConstants.has(word);
  if (!isCommon && typesOf(theory, word).some((own) => matchType(own, type, [])))
    return [{ word, message: `${word} is a variable here, not the constant ${word}` }];
  const meant = misspelt(theory, variable, isFree);
  return meant ? [{ word, message: `${word} is a variable here, not the constant ${meant}` }] : [];
}
