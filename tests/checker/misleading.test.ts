import { describe, expect, test } from 'vitest';
import { check, checkUnit, complaints } from '../support/check.ts';

const quoted = (command) => `${JSON.stringify(command)}.`;
const trivial = (claim, parameters = '') =>
  `Lemma a ${parameters} : \`(${claim}) ==> T\`. by []. Qed.`;

/** The script's diagnostics, which must all be warnings, and those of its last theorem. */
function warned(source, options = {}) {
  const { diagnostics, theorems } = check(source, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { said: complaints(source, options), shown: theorems.at(-1)?.warnings };
}

describe('a variable that looks like a constant', () => {
  test.each([
    [trivial('Suc n = m', 'Suc n m'), 'Suc', 'SUC'],
    [trivial('True', 'True'), 'True', 'T'],
    [trivial('!F. F'), 'F', 'F'],
    [trivial('!LENGHT l. LENGHT l = 0'), 'LENGHT', 'LENGTH'],
    [trivial('!even. even 2'), 'even', 'EVEN'],
    [quoted('let a = ASSUME `~coprim (m, n)`'), 'coprim', 'coprime'],
    [quoted('let a = REFL `length l + 1`'), 'length', 'LENGTH'],
    ['Definition size : `size None = 0`.', 'None', 'NONE'],
    [`Section S. Hypothesis h : \`!Suc. Suc 0 = 0\`. ${trivial('T')} End S.`, 'Suc', 'SUC'],
    [`Section S. Variable F : \`:bool\`. ${trivial('F')} ${trivial('F')} End S.`, 'F', 'F'],
  ])('%s', (source, word, meant) => {
    const message = `${word} is a variable here, not the constant ${meant}`;
    expect(warned(source)).toEqual({ said: [`${word}: ${message}`], shown: [message] });
  });

  test('of the page itself', () => {
    const source = `Definition tidy : \`tidy n <=> n < 2\`. ${trivial('tdiy p', 'tdiy p')}`;
    expect(warned(source).said).toEqual(['tdiy: tdiy is a variable here, not the constant tidy']);
  });

  test.each([
    '!x n1 xs P. P x n1 xs',
    '!nil cons. cons nil nil = nil',
    '!last rest list. MEM last (CONS rest list)',
    '!F. F 0 = 1',
    '!max1 sum2. max1 (&0) (&1) = sum2 (&1)',
    '!pred. pred 0',
  ])('%s has none', (claim) => {
    expect(warned(trivial(claim))).toEqual({ said: [], shown: undefined });
  });
});

describe('a name of the library', () => {
  const taken = (name) =>
    `${name} is not the library's ${name}: another definition has taken that name`;
  const shadow = 'Definition EVEN : `EVEN n <=> n = 1`.';

  test('that a definition takes has one warning, and each theorem about it says so', () => {
    expect(warned(`${shadow} ${trivial('EVEN 1')}`)).toEqual({
      said: [`EVEN: ${taken('EVEN')}`],
      shown: [taken('EVEN')],
    });
    expect(warned(`${shadow} ${trivial('ODD 1')}`).shown).toBeUndefined();
  });

  test('that a type or an abbreviation takes', () => {
    const message = `the type ${taken('real')}`;
    expect(warned(`Datatype \`real = Lone\`. ${trivial('!x:real. x = x')}`)).toEqual({
      said: [`real: ${message}`],
      shown: [message],
    });
    expect(warned(quoted('new_type_abbrev ("real", `:num`)')).said).toEqual([
      "real: the type real is not the library's real: an abbreviation has taken that name",
    ]);
  });

  test('that an import takes', () => {
    const { unit } = checkUnit(shadow, { id: 'other' });
    const source = `Import "other". Import "other". ${trivial('EVEN 1')}`;
    expect(warned(source, { importUnit: () => unit })).toEqual({
      said: [`Import "other".: after this import, ${taken('EVEN')}`],
      shown: [taken('EVEN')],
    });
  });
});

describe('notation', () => {
  const cases = [
    [
      'parse_as_infix ("==>", (4, "left"))',
      'T',
      '==> is a left infix of precedence 4 here, and is usually a right infix of precedence 4',
    ],
    [
      'parse_as_infix ("=", (1, "right"))',
      '0 = 0',
      '= is a right infix of precedence 1 here, and is usually a right infix of precedence 12',
    ],
    ['unparse_as_prefix "~"', '~ T', '~ is a plain name here, and is usually a prefix'],
    ['unparse_as_binder "?"', '(?) I', '? is a plain name here, and is usually a binder'],
    ['hide_constant "F"', '!F. F', "F reads as a variable here, not as the logic's F"],
    ['override_interface ("both", `(==>)`)', 'both T F', "both stands for the logic's ==> here"],
    [
      'override_interface ("EVEN", `ODD`)',
      'EVEN 1',
      "EVEN stands for ODD here, not for the library's EVEN",
    ],
    [
      'overload_interface ("+", `(EXP)`)',
      '1 + 1 = 1',
      "+ stands for EXP here, not for the library's +",
    ],
  ];

  test.each(cases)('%s', (command, claim, message) => {
    const { said, shown } = warned(`${quoted(command)} ${trivial(claim)}`);
    expect(said[0].replace(/^.*?: /, '')).toBe(message);
    expect(shown).toContain(message);
  });

  test.each(cases)('%s, in an import', (command, claim, message) => {
    const { unit } = checkUnit(quoted(command), { id: 'other' });
    const { said, shown } = warned(`Import "other". ${trivial(claim)}`, { importUnit: () => unit });
    expect(said[0]).toBe(`Import "other".: after this import, ${message}`);
    expect(shown).toContain(message);
  });

  test('bears on no theorem that lacks the symbol, or that comes after it is put back', () => {
    const hide = quoted('hide_constant "F"');
    expect(warned(hide + ' ' + trivial('FST (T, T)')).shown).toBeUndefined();
    expect(
      warned(hide + ' ' + quoted('unhide_constant "F"') + ' ' + trivial('F')).shown,
    ).toBeUndefined();
  });

  test('for a new symbol or a new type has no warning', () => {
    const source = [
      'Definition join : `join (a:bool) b <=> a \\/ b`.',
      quoted('parse_as_infix ("join", (6, "right"))'),
      quoted('overload_interface ("+", `(join)`)'),
      quoted('prioritize_real ()'),
      trivial('T + F'),
    ];
    expect(warned(source.join('\n'))).toEqual({ said: [], shown: undefined });
  });
});
