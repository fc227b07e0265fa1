// Books of any size, to see how costs grow.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each lemma uses the one before, one from far back, and two that all the others use too. */
function lemma(n) {
  const claim = `x + y + ${n} = y + x + ${n}`;
  const recalled = n > 1 ? `have _ := step${n - 1} x y; have _ := step${n >> 1} y x.\n` : '';
  return (
    `Lemma number ${n} swaps two summands.\n\n\`\`\`vhl\n` +
    `Lemma step${n} x y : \`${claim}\`.\nProof.\n${recalled}` +
    `by rewrite !ADD_ASSOC (ADD_SYM x y).\nQed.\n\`\`\`\n`
  );
}

/** Writes `lemmas` lemmas under `root`, in chapters of `perFile` that each import the one before. */
export function writeBook(root, lemmas, perFile) {
  const folder = join(root, 'content');
  mkdirSync(folder, { recursive: true });
  for (let part = 1; (part - 1) * perFile < lemmas; part++) {
    const before = (part - 1) * perFile;
    const count = Math.min(perFile, lemmas - before);
    const head = `---\ntitle: Part ${part}\n---\n`;
    const imports = part > 1 ? [`\`\`\`vhl\nImport "part${part - 1}".\n\`\`\`\n`] : [];
    const body = Array.from({ length: count }, (_, i) => lemma(before + i + 1));
    writeFileSync(join(folder, `part${part}.md`), [head, ...imports, ...body].join('\n'));
  }
}
