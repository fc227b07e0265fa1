// Which of a page's code blocks are proofs. Checking and publishing both ask here.
import type { Code, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { errorAt, type Problem } from '../problem.ts';
import { BLOCK_FLAGS, type BlockFlag } from './source.ts';

export interface ProofBlock {
  readonly node: Code;
  readonly flags: readonly BlockFlag[];
}

const EXCLUSIVE_FLAGS: readonly (readonly [BlockFlag, BlockFlag])[] = [['fail', 'nocheck']];
const HOLDS_PROOF = /^\s*(?:(?:Lemma|Theorem|Definition)\s[^`]*`|Qed\.)/m;

const isProof = (node: Code): boolean => node.lang?.toLowerCase() === 'vhl';
const isFlag = (word: string): word is BlockFlag => BLOCK_FLAGS.includes(word as BlockFlag);
const wordsOf = (node: Code): string[] => node.meta?.match(/\S+/g) ?? [];

/** The `vhl` blocks in order: the nth is the nth block of the page's script. */
export function proofBlocks(tree: Root): ProofBlock[] {
  const blocks: ProofBlock[] = [];
  visit(tree, 'code', (node) => {
    if (isProof(node)) blocks.push({ node, flags: wordsOf(node).filter(isFlag) });
  });
  return blocks;
}

/** Each faulty word of an opening fence, with what is wrong. */
function faultyWords(node: Code): [word: string, message: string][] {
  const language = node.lang ?? '';
  if (!isProof(node)) {
    const misspelt =
      /^[{.]*vhl\b/i.test(language) ||
      (/^(vhdl|vlh|hvl)$/i.test(language) && HOLDS_PROOF.test(node.value));
    const message = `a block marked "${language}" is not checked: mark a proof block "vhl", with a space before each flag`;
    return misspelt ? [[language, message]] : [];
  }
  const words = wordsOf(node);
  const faults = words
    .filter((word) => !isFlag(word))
    .map((word): [string, string] => [
      word,
      `"${word}" is not a flag of a vhl block: the flags are ${BLOCK_FLAGS.join(', ')}`,
    ]);
  for (const [first, second] of EXCLUSIVE_FLAGS) {
    if (words.includes(first) && words.includes(second))
      faults.push([second, `a block cannot be both "${first}" and "${second}"`]);
  }
  return faults;
}

/** Unknown flags, and proofs under a misspelt language, which would be skipped in silence. */
export function fenceProblems(tree: Root, fileLines: readonly string[]): Problem[] {
  const problems: Problem[] = [];
  visit(tree, 'code', (node) => {
    const { line, column: fenceColumn } = node.position?.start ?? { line: 1, column: 1 };
    for (const [word, message] of faultyWords(node)) {
      const written = [...(fileLines[line - 1] ?? '').matchAll(/[^\s`~]+/g)];
      const index = written.findLast((match) => match[0] === word)?.index;
      const column = index === undefined ? fenceColumn : index + 1;
      problems.push(errorAt({ line, column }, { line, column: column + word.length }, message));
    }
  });
  return problems;
}
