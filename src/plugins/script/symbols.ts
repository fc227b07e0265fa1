// The mathematical symbols that a reader may see in place of HOL Light's words.

/** These mean the same whoever overloads them. */
const signs = new Map([
  ['!', '∀'],
  ['?', '∃'],
  ['?!', '∃!'],
  ['@', 'ε'],
  ['\\', 'λ'],
  ['/\\', '∧'],
  ['\\/', '∨'],
  ['~', '¬'],
  ['==>', '⇒'],
  ['<=>', '⇔'],
  ['<=', '≤'],
  ['>=', '≥'],
  ['{}', '∅'],
]);

/** A user's own `UNION` may be anything, so these hold for the library's constants alone. */
const libraryNames = new Map([
  ['T', '⊤'],
  ['F', '⊥'],
  ['IN', '∈'],
  ['SUBSET', '⊆'],
  ['PSUBSET', '⊂'],
  ['UNION', '∪'],
  ['INTER', '∩'],
  ['DIFF', '∖'],
  ['UNIONS', '⋃'],
  ['INTERS', '⋂'],
  ['EMPTY', '∅'],
  ['CROSS', '×'],
  ['o', '∘'],
  ['==', '≡'],
]);

export function symbolOf(word: string, inLibrary: boolean): string | undefined {
  return signs.get(word) ?? (inLibrary ? libraryNames.get(word) : undefined);
}
