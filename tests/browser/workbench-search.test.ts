import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityFaults, eventually, phone, open, textsOf } from './served-book.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const tabsOf = (page) => textsOf(page, '.finder [role=tab]');
const namesOf = (page) => textsOf(page, '.finder .theorem-name');
const statusOf = (page) => eventually(() => page.locator('.finder [role=status]').textContent());

async function find(page, query) {
  await page.getByLabel('Search for theorems').fill(query);
  await page.keyboard.press('Enter');
}

async function nameTab(page, control, name) {
  await press(page, control);
  await page.keyboard.insertText(name);
  await page.keyboard.press('Enter');
}

async function loadTabs(page, text) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, 'Load tabs');
  const file = { name: 'tabs.json', mimeType: 'application/json', buffer: Buffer.from(text) };
  await (await chooser).setFiles(file);
}

test('the panel finds by term and name, inserts a name, and tells of a bad query', async () => {
  const { page } = await open('workbench/');
  await find(page, '`n + m = m + n` REAL_ADD_S');
  await namesOf(page).toEqual(['REAL_ADD_SYM']);
  await textsOf(page, '.finder code').toEqual(['!x y. x + y = y + x']);
  await press(page, 'Insert REAL_ADD_SYM');
  await eventually(() => page.locator('.cm-content').innerText()).toContain('REAL_ADD_SYM');

  await find(page, '`n + )`');
  await statusOf(page).toContain('expected a term');
  await find(page, 'quokka');
  await statusOf(page).toBe('No theorem in scope matches.');

  await find(page, '`_ + _`');
  await namesOf(page).toHaveLength(50);
  await press(page, 'More results');
  await namesOf(page).toHaveLength(100);
});

test('tabs are kept over a reload, saved and loaded, and a bad file changes nothing', async () => {
  const { page } = await open('workbench/', phone);
  await find(page, '`n + m = m + n`');
  await press(page, 'Keep ADD_SYM in Kept');
  await nameTab(page, 'New tab', '<b>Reals');
  await press(page, 'Keep REAL_ADD_SYM in <b>Reals');
  await page.getByRole('tab', { name: 'Kept' }).click();
  await press(page, 'Keep ADD_SYM in <b>Reals');
  await nameTab(page, 'Rename this tab', 'Sums');
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.reload();
  await tabsOf(page).toEqual(['Results', 'Sums (1)', '<b>Reals (2)']);
  const download = page.waitForEvent('download');
  await press(page, 'Save tabs');
  const saved = readFileSync(await (await download).path(), 'utf8');

  await page.getByRole('tab', { name: 'Sums' }).click();
  page.once('dialog', (dialog) => dialog.accept());
  await press(page, 'Delete this tab');
  await page.keyboard.press('ArrowRight');
  await press(page, 'Remove REAL_ADD_SYM');
  await namesOf(page).toEqual(['ADD_SYM']);

  // The first tab of this file is sound, and must not be taken either.
  await loadTabs(page, saved.replace('"name": "REAL_ADD_SYM"', '"name": 7'));
  await statusOf(page).toContain('tabs.json was not loaded: tabs[1].theorems[0].name must be');
  await tabsOf(page).toEqual(['Results', '<b>Reals (1)']);
  await loadTabs(page, saved);
  await tabsOf(page).toEqual(['Results', '<b>Reals (2)', 'Sums (1)']);
});

test("the site's search fetches the prover for its first pattern, and not before", async () => {
  const { page, requests } = await open('sums/');
  const fetched = () => requests.filter((url) => url.includes('/workbench/'));
  const status = () => eventually(() => page.locator('.hits [role=status]').textContent());
  const field = page.getByLabel('Search the book');
  await page.keyboard.press('/');
  await field.fill('gauss');
  await textsOf(page, '.hit strong').toEqual(['gauss']);
  expect(fetched()).toEqual([]);

  await field.fill('`tri )`');
  await status().toContain('expected');
  expect(fetched()).not.toEqual([]);

  await field.fill('`n + m = m + n` REAL_ADD_S');
  await textsOf(page, 'div.hit strong').toEqual(['REAL_ADD_SYM']);
  expect(await accessibilityFaults(page)).toEqual([]);

  await field.fill('`_ * tri _`');
  await textsOf(page, '.hit code').toEqual(['!n. 2 * tri n = n * (n + 1)']);
  await page.keyboard.press('Enter');
  await eventually(() => page.url()).toMatch(/\/book\/theorem\/sums\/gauss\/$/);
});
