import { expect, test } from 'vitest';
import { accessibilityFaults, eventually, phone, open, textsOf } from './served-book.ts';

/** The workbench with an empty script, and the focus in it. */
async function emptyWorkbench(options = {}) {
  const { page } = await open('workbench/', options);
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  return page;
}

const conclusions = (page) => textsOf(page, '.bench-goals .goals .conclusion > .formula');
const checkedText = (page) =>
  eventually(async () => (await page.locator('.cm-editor .checked').allTextContents()).join(' '));
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function checkAll(page, text) {
  await page.keyboard.insertText(`${text}\n`);
  await page.keyboard.press('Control+Shift+Enter');
}

test('a proof is written step by step, and the kernel gives its verdict', async () => {
  const page = await emptyWorkbench();
  await page.keyboard.type('Lemma zero_add : `!n. 0 + n = n`.\n');
  await conclusions(page).toEqual(['!n. 0 + n = n']);
  await page.keyboard.type('elim => [| n IH].\n');
  await conclusions(page).toEqual(['0 + 0 = 0', '0 + SUC n = SUC n']);
  await textsOf(page, '.bench-goals .assumption.changed').toEqual(['IH : 0 + n = n']);

  await page.keyboard.type('by rewrite nonesuch.');
  await textsOf(page, '.cm-lintRange-error').toEqual(['nonesuch']);
  await textsOf(page, '.bench-message.error .bench-place').toEqual(['line 3, column 12']);
  for (const key of Array('rewrite nonesuch.'.length).fill('Backspace'))
    await page.keyboard.press(key);
  await page.keyboard.type('arith.\nby rewrite ADD_SUC IH.\nQed.');
  await textsOf(page, '.bench-message .bench-place').toEqual(['zero_add']);
  await textsOf(page, '.bench-message.proved > .formula').toEqual(['!n. 0 + n = n']);

  await page.keyboard.press('Alt+ArrowUp');
  await textsOf(page, '.bench-goals .solved').toEqual(['No goals remain.']);
  await textsOf(page, '.bench-message').toEqual([]);
  await press(page, 'Back');
  await conclusions(page).toEqual(['0 + SUC n = SUC n']);
  await press(page, 'Forward');
  await conclusions(page).toEqual([]);
});

test('a definition is retracted by an edit, and made again in another way', async () => {
  const page = await emptyWorkbench();
  const first = 'Definition uno : `uno = 1`.';
  await checkAll(
    page,
    `${first}\nDefinition k : \`k = 2\`.\nLemma k_is : \`k = 2\`. by rewrite k. Qed.`,
  );
  await textsOf(page, '.bench-message.proved .bench-place').toContain('k_is');

  for (const key of ['Control+Home', 'ArrowDown', 'End', 'ArrowLeft', 'ArrowLeft', 'Backspace'])
    await page.keyboard.press(key);
  await page.keyboard.type('3');
  await checkedText(page).toBe(first);
  await press(page, 'Check all');
  await textsOf(page, '.bench-message.error .bench-place').toEqual([
    expect.stringContaining('line 3'),
  ]);
  await checkedText(page).toBe(`${first} Definition k : \`k = 3\`. Lemma k_is : \`k = 2\`.`);

  await page.keyboard.press('ControlOrMeta+z');
  await checkedText(page).toBe(first);
  await press(page, 'Check all');
  await textsOf(page, '.bench-message.proved .bench-place').toContain('k_is');
});

test('an endless step leaves the page alive, and can be stopped', async () => {
  const page = await emptyWorkbench();
  const start = 'Lemma t : `T /\\ T`.';
  const endless = '"REPLICATE_TAC 1000000000000 ALL_TAC".';
  await checkAll(page, `${start}\n${endless}`);
  await textsOf(page, '.cm-editor .running').toEqual([endless]);
  await textsOf(page, '.bench-message.running').toEqual([expect.stringContaining('line 2')]);
  await page.keyboard.type('-- still here');
  await textsOf(page, '.cm-content .c').toEqual(['-- still here']);

  await page.keyboard.press('Escape');
  await textsOf(page, '.cm-editor .running').toEqual([]);
  await checkedText(page).toBe(start);
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Home');
  await page.keyboard.type('split.');
  await conclusions(page).toEqual(['T', 'T']);
});

test('a period in a qualified name checks nothing, nor does any once that is switched off', async () => {
  const page = await emptyWorkbench();
  await checkAll(page, 'Module Mine. Lemma t : `T`. done. Qed.\nLemma u : `T /\\ T`.');
  await conclusions(page).toEqual(['T /\\ T']);
  // A name is completed after the requests before it, so by then any check would have ended.
  const settle = async () => {
    await page.keyboard.press('Control+Space');
    await page.locator('.cm-tooltip-autocomplete').waitFor();
    await page.keyboard.press('Escape');
  };
  await page.keyboard.type(' have := Mine.');
  await settle();
  expect(await page.locator('.bench-message.error').count()).toBe(0);
  await page.keyboard.type('t.');
  await conclusions(page).toEqual(['T ==> T /\\ T']);

  await page.getByLabel('Check on period').uncheck();
  await page.locator('.cm-content').focus();
  await page.keyboard.type(' move => h. ');
  await settle();
  await conclusions(page).toEqual(['T ==> T /\\ T']);
  await page.keyboard.press('Control+Enter');
  await conclusions(page).toEqual(['T /\\ T']);
});

test('theorems and labels are completed, and their statements shown', async () => {
  const page = await emptyWorkbench();
  await checkAll(page, 'Lemma t a b : `a = b ==> a + 1 = 1 + b`. move => same_number.');
  await conclusions(page).toEqual(['a + 1 = 1 + b']);
  for (const start of [' rewrite same_n', ' ADD_SY']) {
    await page.keyboard.type(start);
    await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor();
    await page.keyboard.press('Tab');
  }
  await textsOf(page, '.cm-line:first-child').toEqual([
    expect.stringMatching(/rewrite same_number ADD_SYM$/),
  ]);
  await page.keyboard.press('ControlOrMeta+i');
  await textsOf(page, '.bench-statement > .formula').toEqual(['!m n. m + n = n + m']);
  const { x, y } = await page.evaluate(() =>
    getSelection().getRangeAt(0).getClientRects()[0].toJSON(),
  );
  await page.keyboard.press('Home');
  await page.mouse.move(x - 100, y + 8);
  await textsOf(page, '.bench-statement > .formula').toEqual(['a = b']);
});

test.each([
  ['wide and light', {}],
  ['narrow and dark', { ...phone, colorScheme: 'dark' }],
])('%s, it has no serious axe finding, and does not scroll sideways', async (_, options) => {
  const page = await emptyWorkbench(options);
  await checkAll(
    page,
    'Lemma t : `T`. (* Easy. *) "ACCEPT_TAC TRUTH". Qed.\nLemma u p : `p ==> F`. move => h. done.',
  );
  await page.locator('.bench-message.error').waitFor();
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(
    page.viewportSize().width,
  );
});

test('the masthead leads to it, and with scripts off it says what it needs', async () => {
  const { page } = await open('', { javaScriptEnabled: false });
  await page.getByRole('link', { name: 'Workbench' }).click();
  await eventually(() => page.locator('main').innerText()).toMatch(
    /^Workbench\s+The workbench .* needs JavaScript\. The book can be read without it\.$/,
  );
});
