// Tables 1 to 5 of the dissertation, and the operations on intervals: node bench/arithmetic.js
import { randomBelow, randomNumber, randomPair, SIZES } from './support/operands.js';
import { printTable } from './support/table.js';
import { theory, verifier } from './support/verifier.js';

const { apply, binary, libraryTerm, numeral } = verifier;

/** Seconds of CPU for `count` runs, after as many on other operands, which start to fill the tables. */
function seconds(count, operands, run) {
  const time = () => {
    const inputs = Array.from({ length: count }, operands);
    const before = process.cpuUsage();
    for (const input of inputs) run(...input);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
  time();
  return time();
}

const naturals = verifier.largeNaturals(theory);

/** `published` has the seconds of HOL Light's own numerals, and of those in base 256. */
function naturalTable(title, operator, method, published) {
  const rows = SIZES.map((size, i) => {
    const pair = () => randomPair(operator, size);
    const term = () => [
      binary(libraryTerm(theory, operator), ...pair().map((n) => numeral(theory, n))),
    ];
    const native = seconds(1000, term, (t) => verifier.evaluateNatural(theory, t).rhs);
    const large = seconds(
      1000,
      () => pair().map((n) => naturals.natural(n)),
      (m, n) => naturals[method](m, n),
    );
    return [`${size}`, native, large, native / large, published.native[i], published.large[i]];
  });
  const headings = ['Digits', 'Native', 'Base 100', 'Ratio', '2012 native', '2012 base 256'];
  printTable(title, headings, rows);
}

naturalTable('Table 1: seconds for 1000 sums', '+', 'add', {
  native: [0.157, 0.265, 0.417, 0.529, 0.673],
  large: [0.039, 0.044, 0.064, 0.078, 0.097],
});
naturalTable('Table 2: seconds for 1000 products', '*', 'multiply', {
  native: [2.18, 6.533, 15.002, 57.239, 82.6],
  large: [0.137, 0.377, 1.163, 2.015, 3.187],
});
naturalTable('Table 3: seconds for 1000 quotients', 'DIV', 'divide', {
  native: [1.612, 4.154, 6.972, 9.735, 13.071],
  large: [0.171, 0.299, 0.525, 0.701, 0.894],
});

/** The published 5 digits of base 200 are 11.5 decimal digits. These are 12. */
const DIGITS = 6;
const arithmetic = new verifier.Arithmetic(theory, { cache: false });
const intervals = new verifier.Intervals(arithmetic);
const point = (x) => arithmetic.interval(x, x);
const randomFloat = (size) =>
  arithmetic.float(randomNumber(size), randomBelow(3) - 1 - Math.ceil(size / 2));

const FLOAT_OPERATIONS = [
  ['Add', (a, b) => arithmetic.add(a, b, DIGITS), [1.421, 1.588, 1.926, 2.209, 2.522]],
  ['Mult', (a, b) => arithmetic.multiply(a, b, DIGITS), [0.583, 1.491, 3.469, 5.572, 8.215]],
  ['Div', (a, b) => arithmetic.divide(a, b, DIGITS), [2.076, 2.744, 3.85, 4.601, 5.58]],
  ['Sqrt', (a) => arithmetic.sqrt(a, DIGITS), [2.938, 3.061, 3.216, 3.343, 3.54]],
  [
    'Arctan',
    (a) => intervals.elementary('atn', a, DIGITS),
    [70.848, 71.439, 73.797, 77.173, 84.163],
  ],
];
printTable(
  'Table 4: seconds for 1000 floating-point operations, each with both bounds',
  ['Digits', ...FLOAT_OPERATIONS.flatMap(([name]) => [name, '2012'])],
  SIZES.map((size, i) => [
    `${size}`,
    ...FLOAT_OPERATIONS.flatMap(([, run, published]) => [
      seconds(1000, () => [size, size].map(randomFloat).map(point), run),
      published[i],
    ]),
  ]),
);

const real = (name, x, y) => binary(libraryTerm(theory, `real_${name}`), x, y);
const whole = (n) => apply(libraryTerm(theory, 'real_of_num'), numeral(theory, n));
const fraction = (p, q) => (q === 1n ? whole(p) : real('div', whole(p), whole(q)));
const polynomial = (x) =>
  [1n, 1n, 2n, 6n, 24n, 120n, 720n]
    .map((factorial) => fraction(1n, factorial))
    .reduceRight((rest, coefficient) => real('add', coefficient, real('mul', x, rest)));
const POINTS = [fraction(1n, 1n), fraction(1n, 3n), fraction(234451n, 1234567n)];
const atPoints = (evaluate) => POINTS.map((x) => seconds(100, () => [polynomial(x)], evaluate));
printTable(
  'Table 5: seconds for 100 evaluations of a polynomial',
  ['Method', 'x = 1', 'x = 1/3', 'x = 234451/1234567'],
  [
    ['rational', ...atPoints((term) => verifier.evaluateExactly(theory, term))],
    ['rational, 2012', 1.804, 2.396, 21.961],
    // A new evaluator each time, since one remembers the constant terms that it has enclosed.
    ['float', ...atPoints((term) => new verifier.Intervals(arithmetic).evaluate(term, DIGITS))],
    ['float, 2012', 3.14, 3.732, 3.632],
  ],
);

const RUNS = 20_000;
const METHODS = ['add', 'subtract', 'multiply'];
printTable(
  'Microseconds for an operation on intervals, at the precisions that inequalities need',
  ['Digits of base 100', ...METHODS],
  [2, 3, 4].map((digits) => {
    const pool = Array.from({ length: 500 }, () => {
      const ends = [2 * digits, 2 * digits].map(randomFloat).sort(verifier.compareFloats);
      return arithmetic.interval(...ends);
    });
    const operands = () => [pool[randomBelow(pool.length)], pool[randomBelow(pool.length)], digits];
    const time = (method) => seconds(RUNS, operands, (...input) => arithmetic[method](...input));
    return [`${digits}`, ...METHODS.map((method) => (1e6 * time(method)) / RUNS)];
  }),
);
