import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { accessibilityFaults, eventually, open, textsOf } from './served-book.ts';

const textIn = (page) => eventually(() => page.locator('.cm-content').innerText());
const ownerIn = (page) => eventually(() => page.locator('.document-owner').textContent());
const messagesIn = (page) => eventually(() => page.locator('.bench-messages').textContent());
const press = (page, label) =>
  page.locator('.documents, .bench-toolbar').getByText(label, { exact: true }).click();

async function workbench() {
  const { page } = await open('workbench/');
  await textIn(page).toContain('Welcome');
  return page;
}

async function write(page, text) {
  await page.locator('.cm-content').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function choose(page, menu, label) {
  await press(page, menu);
  await page.locator('.document-choice', { hasText: label }).click();
}

async function downloaded(page, label) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, label)]);
  return [file.suggestedFilename(), await buffer(await file.createReadStream())];
}

test('each draft survives a reload, and the opening of another', async () => {
  const page = await workbench();
  await write(page, '(* first *)');
  await choose(page, 'New', 'Script');
  await write(page, '(* second *)');
  await page.reload();
  await textIn(page).toBe('(* second *)');
  await press(page, 'Recent');
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.locator('.document-choice', { hasText: 'welcome.vhl' }).click();
  await textIn(page).toBe('(* first *)');
});

test('a full storage is reported, and the tab keeps the text', async () => {
  const page = await workbench();
  await page.evaluate(`for (let size = 2 ** 22; size >= 1; size /= 2)
    try { localStorage.setItem(size, 'x'.repeat(size)); } catch {}`);
  const text = `(* ${'long '.repeat(300)}*)`;
  await write(page, text);
  await choose(page, 'New', 'Page');
  await textsOf(page, '.document-risk').toEqual([expect.stringContaining('lose welcome.vhl')]);
  await choose(page, 'Recent', 'welcome.vhl');
  await textIn(page).toBe(text);
});

test('a file is saved as it was written, and compiled for HOL Light', async () => {
  const page = await workbench();
  const encode = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const proof = 'Lemma easy : `1 = 1`.\r\ndone. Qed.\r\n';
  await page.setInputFiles('.documents [type=file]', {
    name: 'é.vhl',
    mimeType: 'text/plain',
    buffer: encode(proof),
  });
  await ownerIn(page).toBe('Your file');
  await page.locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.insertText('(* ∀ *)\n');
  expect(await downloaded(page, 'Save')).toEqual(['é.vhl', encode(`${proof}(* ∀ *)\r\n`)]);
  const [name, compiled] = await downloaded(page, 'HOL Light');
  expect([name, String(compiled)]).toEqual(['é-compiled.hl', expect.stringContaining('let easy')]);
});

test('a link shares a text, beside the drafts of whoever opens it', async () => {
  const [sender, reader] = [await workbench(), await workbench()];
  await write(sender, '(* <b>sent</b> ∀ *)');
  await press(sender, 'Share');
  const link = await sender.getByLabel('Link to this text').inputValue();

  await write(reader, '(* mine *)');
  await reader.goto(link.slice(0, -5));
  await messagesIn(reader).toContain('damaged or cut short');
  await textIn(reader).toBe('(* mine *)');
  await reader.goto(link);
  await textIn(reader).toBe('(* <b>sent</b> ∀ *)');
  await ownerIn(reader).toBe('A shared text, not the book’s');
  await choose(reader, 'Recent', 'Your draft');
  await textIn(reader).toBe('(* mine *)');
});

test('a Sylow proof is opened from the book, broken and mended', async () => {
  const { page, requests } = await open('sylow/number/');
  const [chapterUrl, chapter] = [page.url(), await page.locator('article').textContent()];
  const links = page.getByRole('link', { name: 'Edit this proof' });
  expect(await links.count()).toBe(chapter.match(/\bQed\./g).length);
  expect(requests.filter((url) => url.includes('/workbench/'))).toEqual([]);
  await links.last().click();
  await textsOf(page, '.bench-goals .conclusion').toEqual([
    expect.stringContaining('CARD (sylows G p)'),
  ]);
  await ownerIn(page).toBe('The book’s text');

  const verdict = page.locator('.bench-message.proved', { hasText: 'sylow_count_congruence' });
  await page.locator('.cm-line', { hasText: 'sylowP) CARD_SING.' }).click();
  for (const key of ['End', 'ArrowLeft', 'X']) await page.keyboard.press(key);
  await press(page, 'Check all');
  await textsOf(page, '.cm-lintRange-error').toEqual(['CARD_SINGX']);
  await ownerIn(page).toBe('Your version, not the book’s');
  expect(await verdict.count()).toBe(0);

  await page.locator('.cm-line', { hasText: 'CARD_SINGX' }).click();
  for (const key of ['End', 'ArrowLeft', 'Backspace']) await page.keyboard.press(key);
  await page.keyboard.insertText(' (* mended *)');
  await press(page, 'Check all');
  await verdict.waitFor();

  await page.goto(chapterUrl);
  expect(await page.locator('article').textContent()).toBe(chapter);
  await page.goto(new URL('../../theorem/sylow/number/sylow_count_congruence/', chapterUrl).href);
  await links.click();
  await textIn(page).toContain('(* mended *)');
  await press(page, 'Back to the book’s text');
  await textIn(page).toContain('sylowP) CARD_SING.');
  await ownerIn(page).toBe('The book’s text');
  await choose(page, 'Recent', 'Your version');
  await ownerIn(page).toBe('Your version, not the book’s');
});
