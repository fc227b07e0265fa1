// Notation under which a familiar symbol reads otherwise.
import { matchType } from '../../kernel/index.ts';
import { memoized } from '../../logic/budget.ts';
import { symbolsOf, type Fixity } from '../../logic/syntax/symbols.ts';
import { primitiveNotation, type Meaning, type Notation } from '../../logic/theory/notation.ts';
import type { Theory } from '../../logic/theory/theory.ts';
import { CONNECTIVES } from '../commands/connectives.ts';
import type { Caveat } from './caveat.ts';

type Library = Theory['libraryConstants'];

function described(fixity: Fixity | undefined): string {
  const { infix, binder, prefix } = fixity ?? {};
  const roles = [
    infix && `a ${infix.associativity} infix of precedence ${infix.precedence}`,
    binder && 'a binder',
    prefix && 'a prefix',
  ];
  return roles.filter(Boolean).join(' and ') || 'a plain name';
}

function changedConnectives(notation: Notation): Caveat[] {
  const [usual, now] = [symbolsOf(primitiveNotation), symbolsOf(notation)];
  return [...CONNECTIVES, '\\'].flatMap((word): Caveat[] => {
    if (notation.hidden.has(word) || now.meanings(word).length < usual.meanings(word).length)
      return [{ word, message: `${word} reads as a variable here, not as the logic's ${word}` }];
    const [was, is] = [usual, now].map((symbols) => described(symbols.fixity(word)));
    return was === is ? [] : [{ word, message: `${word} is ${is} here, and is usually ${was}` }];
  });
}

/** Whether the symbol now means this where it would have meant a constant of the library. */
function displaces(notation: Notation, library: Library, { symbol, term }: Meaning): boolean {
  const meanings = symbolsOf(notation).meanings(symbol);
  const namesake = library.get(symbol);
  if (namesake && !meanings.some(({ constant }) => constant === namesake)) return true;
  return meanings
    .slice(meanings.indexOf(term) + 1)
    .some(
      ({ constant, type }) =>
        constant !== term.constant &&
        library.get(constant.name) === constant &&
        matchType(term.type, type, []),
    );
}

function changedMeanings(notation: Notation, library: Library): Caveat[] {
  return notation.meanings.flatMap((meaning): Caveat[] => {
    const { symbol: word, term } = meaning;
    if (CONNECTIVES.includes(word)) return [];
    if (CONNECTIVES.includes(term.name))
      return [{ word, message: `${word} stands for the logic's ${term.name} here` }];
    return displaces(notation, library, meaning)
      ? [{ word, message: `${word} stands for ${term.name} here, not for the library's ${word}` }]
      : [];
  });
}

const changesOf = memoized((notation: Notation) =>
  memoized((library: Library) => [
    ...changedConnectives(notation),
    ...changedMeanings(notation, library),
  ]),
);

export function notationCaveats({ notation, libraryConstants }: Theory): readonly Caveat[] {
  return changesOf(notation)(libraryConstants);
}

/** A statement does not show how its types were written, so these bear on no theorem in particular. */
export function abbreviationCaveats({ notation, libraryTypes }: Theory): Caveat[] {
  return [...notation.typeAbbreviations.keys()]
    .filter((name) => libraryTypes.has(name))
    .map((word) => ({
      word,
      message: `the type ${word} is not the library's ${word}: an abbreviation has taken that name`,
    }));
}
