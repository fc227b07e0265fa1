// The manual's examples are checked as the pages that they are.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatProblems, Project, sourceFromMarkdown } from '../src/project/index.ts';
import { TEST_CACHE } from './support/command.ts';

const project = new Project({ cacheDir: TEST_CACHE });
const manual = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

/** A page with `vhl` blocks of its own, and each page that it shows in a `markdown` fence. */
const examples = manual.flatMap((path) => {
  const text = readFileSync(path, 'utf8');
  const shown = [...text.matchAll(/^````markdown\n([^]*?)^````$/gm)].map((found, i) => [
    `${path}.${i}.md`,
    found[1],
  ]);
  const own = text.replace(/^````markdown\n[^]*?^````$/gm, '');
  return [...(/^```vhl/m.test(own) ? [[path, text]] : []), ...shown];
});

test.each(examples)('the examples of %s', async (path, text) => {
  const file = await project.checkSource(sourceFromMarkdown(path, text));
  expect(formatProblems([file])).toBe('');
  expect(file.record.theorems.length).toBeGreaterThan(0);
});

test.each(manual)('the links of %s lead somewhere', (path) => {
  const prose = readFileSync(path, 'utf8').replace(/(`+)[^]*?\1/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
    ([, target]) => new URL(target, new URL(`../${path}`, import.meta.url)),
  );
  expect(targets.filter((target) => !existsSync(target)).map(String)).toEqual([]);
});
