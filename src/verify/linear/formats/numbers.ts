import { Rational, ZERO } from '../../../logic/arithmetic/rational.ts';
import type { Span } from '../../../logic/located.ts';
import { fault, lookalikeHint, quoted, type Word } from './words.ts';

const MAX_DIGITS = 1000;
const MAX_EXPONENT = 400;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+))?$/i;
const INFINITY = /^[+-]?inf(?:inity)?$/i;
/** Writers that have no word for infinity write this. */
const INFINITE_FROM = new Rational(10n ** 30n);

/** A side of a row or of a variable's range. */
export type Limit = Rational | '+infinity' | '-infinity';

export const spellsInfinity = (text: string): boolean => INFINITY.test(text);

/** Exactly the number that is written. */
export function decimal(word: Word): Rational {
  if (word.text.length > MAX_DIGITS)
    throw fault(word, `a number may have at most ${MAX_DIGITS} characters`);
  const [, sign, whole = '', fraction = '', power = '0'] = DECIMAL.exec(word.text) ?? [];
  if (whole === '' && fraction === '')
    throw fault(
      word,
      `expected a finite number, but found ${quoted(word)}${lookalikeHint(word.text)}`,
    );
  if (Math.abs(Number(power)) > MAX_EXPONENT)
    throw fault(word, `an exponent must be between -${MAX_EXPONENT} and ${MAX_EXPONENT}`);
  const digits = BigInt(sign + whole + fraction);
  if (digits === 0n) return ZERO;
  const exponent = Number(power) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(digits, scale) : new Rational(digits * scale);
}

export function limit(word: Word, negated = false): Limit {
  const value = spellsInfinity(word.text) ? null : decimal(word);
  if (value && value.abs().compare(INFINITE_FROM) < 0) return negated ? value.negated() : value;
  return word.text.startsWith('-') === negated ? '+infinity' : '-infinity';
}

export function lowerLimit(value: Limit, place: Span): Rational | null {
  if (value === '+infinity') throw fault(place, 'a lower bound cannot be +infinity');
  return value === '-infinity' ? null : value;
}

export function upperLimit(value: Limit, place: Span): Rational | null {
  if (value === '-infinity') throw fault(place, 'an upper bound cannot be -infinity');
  return value === '+infinity' ? null : value;
}
