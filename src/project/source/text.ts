// From bytes as people save them to the one form of text that all else reads.

const LINE_ENDING = /\r\n?/g;

/** Drops a byte-order mark, and ends every line with `\n`. Lines and columns stay as they were. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(LINE_ENDING, '\n');
}

function utf16Encoding(bytes: Uint8Array): string | null {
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
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  try {
    return normalizeText(new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes));
  } catch {
    return normalizeText(new TextDecoder('windows-1252').decode(bytes));
  }
}
