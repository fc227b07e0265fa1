import type { Type } from '../../../kernel/index.ts';
import type { Theory } from '../../theory/theory.ts';
import { LineWriter, type Writer } from './writer.ts';

/** An operand stands bare if its own `level` is at least that which its side asks for. */
const INFIXES = new Map([
  ['fun', { symbol: '->', level: 0, left: 1, right: 0 }],
  ['sum', { symbol: '+', level: 1, left: 2, right: 1 }],
  ['prod', { symbol: '#', level: 2, left: 3, right: 2 }],
  ['cart', { symbol: '^', level: 3, left: 3, right: 4 }],
]);

/** Without a leading colon. */
export function printType(theory: Theory, type: Type): string {
  const writer = new LineWriter();
  writeType(theory, type, writer);
  return writer.text;
}

const isLibraryType = (theory: Theory, type: Type): boolean =>
  type.operator === theory.libraryTypes.get(type.name);

/** The numeral of a type built from `1` by `tybit0` and `tybit1`. */
function finiteSize(theory: Theory, type: Type): bigint | null {
  let digits = '';
  for (; /^tybit[01]$/.test(type.name) && isLibraryType(theory, type); type = type.args[0]) {
    digits = type.name.at(-1) + digits;
  }
  return type.name === '1' && isLibraryType(theory, type) ? BigInt(`0b1${digits}`) : null;
}

export function writeType(theory: Theory, type: Type, writer: Writer, level = 0): void {
  const { name, args } = type;
  if (args.length === 0) return writer.token(name, 'type');
  const infix = INFIXES.get(name);
  if (infix && isLibraryType(theory, type)) {
    if (infix.level < level) writer.token('(', 'punctuation');
    writeType(theory, args[0], writer, infix.left);
    writer.token(infix.symbol, 'type');
    writeType(theory, args[1], writer, infix.right);
    if (infix.level < level) writer.token(')', 'punctuation');
    return;
  }
  const size = finiteSize(theory, type);
  if (size !== null) return writer.token(String(size), 'type');
  args.forEach((arg, i) => {
    writer.token(i === 0 ? '(' : ',', 'punctuation');
    writeType(theory, arg, writer);
  });
  writer.token(')', 'punctuation');
  writer.token(name, 'type');
}
