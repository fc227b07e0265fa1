// From bytes as people save them to the one form of text that all else reads.

const LINE_ENDING = /\r\n?/g;

/** Drops a byte-order mark, and ends every line with `\n`. Lines and columns stay as they were. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(LINE_ENDING, '\n');
}

function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, the zero halves of ASCII characters give it away.
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Reads UTF-8 or UTF-16. What is neither is taken for Latin-1, as Windows extends it. */
function decodeAsWritten(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  try {
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16, ignoreBOM: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export const decodeText = (bytes: Uint8Array): string => normalizeText(decodeAsWritten(bytes));

/** What decoding drops, and saving puts back. */
export interface TextStyle {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly byteOrderMark: boolean;
  readonly lineEnding: string;
}

export const PLAIN_STYLE: TextStyle = { encoding: 'utf-8', byteOrderMark: false, lineEnding: '\n' };

/** Mixed line endings count as the commonest, and Latin-1 as UTF-8, which holds all that may be typed. */
export function styleOf(bytes: Uint8Array): TextStyle {
  const text = decodeAsWritten(bytes);
  const endings = text.match(/\r\n?|\n/g) ?? [];
  const count = (wanted: string): number => endings.filter((ending) => ending === wanted).length;
  return {
    encoding: utf16Encoding(bytes) ?? 'utf-8',
    byteOrderMark: text.startsWith('\uFEFF'),
    lineEnding: ['\n', '\r\n', '\r'].reduce((best, next) =>
      count(next) > count(best) ? next : best,
    ),
  };
}

export function encodeText(text: string, style: TextStyle): Uint8Array<ArrayBuffer> {
  const written =
    (style.byteOrderMark ? '\uFEFF' : '') + normalizeText(text).replaceAll('\n', style.lineEnding);
  if (style.encoding === 'utf-8') return new TextEncoder().encode(written);
  const units = new DataView(new ArrayBuffer(2 * written.length));
  for (let i = 0; i < written.length; i++) {
    units.setUint16(2 * i, written.charCodeAt(i), style.encoding === 'utf-16le');
  }
  return new Uint8Array(units.buffer);
}
