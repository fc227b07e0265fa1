import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { Drafts } from '../../src/plugins/dev/drafts.ts';
import { fence } from '../support/books.ts';
import { TEST_CACHE } from '../support/command.ts';
import { folderWith, writeFiles } from '../support/files.ts';

function bookOf(files) {
  const contentFolder = folderWith(files);
  const drafts = new Drafts({ contentFolder, base: '/', project: { cacheDir: TEST_CACHE } });
  const next = (names = [], moved = false) =>
    drafts.next({ paths: names.map((name) => join(contentFolder, name)), moved });
  return { contentFolder, next };
}

// A text that the cache has never seen.
const unique = (code) => fence(`(* ${crypto.randomUUID()} *)\n${code}`);
const wrong = 'Lemma no : `1 < 0`.\nProof. arith. Qed.';

test('an edit checks the page and its importers, and no other', async () => {
  const { contentFolder, next } = bookOf({
    'a.md': unique('Definition k : `k = 1`.'),
    'b.md': unique('Import "a".\nLemma positive : `0 < k`.\nProof. rewrite k; arith. Qed.'),
    'c.md': unique('Definition c : `c = 1`.'),
  });
  expect((await next()).faults).toEqual([]);
  writeFiles(contentFolder, { 'a.md': unique('Definition k : `k = 0`.') });
  const { checked, faults } = await next(['a.md']);
  expect(checked.map((path) => basename(path))).toEqual(['a.md', 'b.md']);
  expect(faults).toMatchObject([{ path: join(contentFolder, 'b.md'), line: 5 }]);

  rmSync(join(contentFolder, 'a.md'));
  expect((await next(['a.md'], true)).faults[0].message).toContain('cannot find "a"');
});

test('each error is shown once, in its place', async () => {
  const { next } = bookOf({
    'index.md': [
      '---\ntitle: [\n---',
      'First :thm[nothing].',
      fence(`${wrong}\n(* later *)`),
      'Second.',
      fence(wrong.replace('no', 'hidden'), 'hide'),
      'Third.',
    ].join('\n\n'),
  });
  const { html } = (await next()).site.book.home;
  expect(html.match(/draft-error|First|later|Second|Third/g).join(' ')).toBe(
    'draft-error First draft-error draft-error later Second draft-error Third',
  );
});
