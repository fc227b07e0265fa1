import { describe, expect, test } from 'vitest';
import { accessibilityFaults, eventually, phone, open, textsOf } from './served-book.ts';

const isDark = (page) =>
  page
    .evaluate('getComputedStyle(document.documentElement).backgroundColor')
    .then((color) => Number(/\d+/.exec(color)[0]) < 128);

describe.each([
  ['wide and light', {}],
  ['narrow and dark', { ...phone, colorScheme: 'dark' }],
])('%s', (_, options) => {
  test.each([
    '#step.odd_sum_square.1',
    'sylow/existence/#step.sylow_existence.4',
    'theorem/sylow/existence/sylow_existence/#step.sylow_existence.4',
    'library/core/',
    'theorem-index/',
    'statistics/',
    'source/sylow/existence/',
  ])('/%s has no serious axe finding, and does not scroll sideways', async (route) => {
    const { page } = await open(route, options);
    if (route.includes('#')) await page.locator('.goal-panel .goal').first().waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(
      page.viewportSize().width,
    );
  });
});

test('the home page opens on a proof with its goals', async () => {
  const { page } = await open('');
  await textsOf(page, '.panel-title').toEqual(['After step 1 of 5']);
  expect(page.url()).not.toContain('#');
});

test('a chosen theme overrides the system, from before the next page has its scripts', async () => {
  const { page } = await open('sylow/', { colorScheme: 'light' });
  expect(await isDark(page)).toBe(false);
  await page.getByLabel('Theme').selectOption('dark');
  expect(await isDark(page)).toBe(true);
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.reload();
  expect(await isDark(page)).toBe(true);
  await page.unrouteAll();
  await page.reload();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByLabel('Theme').selectOption('light');
  expect(await isDark(page)).toBe(false);
  await page.getByLabel('Theme').selectOption('system');
  expect(await isDark(page)).toBe(true);
});

test('print is dark on light, with the text alone', async () => {
  const { page } = await open('sylow/existence/');
  await page.getByLabel('Theme').selectOption('dark');
  await page.emulateMedia({ media: 'print' });
  expect(await page.evaluate('getComputedStyle(document.body).color')).toBe('rgb(34, 32, 28)');
  expect(await page.locator(':is(.masthead, .sidebar, .pager):visible').count()).toBe(0);
});

test('a long part is folded until the reader is in it, and then shows the place', async () => {
  const { page } = await open('sylow/applications/');
  await textsOf(page, '.part summary').toEqual(['Sylow 9', 'Library 61']);
  await textsOf(page, '.part[open] summary').toEqual(['Sylow 9']);
  await page.goto(new URL('../../library/note-58/', page.url()).href);
  const entry = await page.locator('.sidebar [aria-current]').boundingBox();
  expect(entry.y + entry.height).toBeLessThan(900);
  await page.locator('[rel=next]').click();
  await textsOf(page, 'h1').toEqual(['Note 59']);
});

test('on a phone, a heading of the contents closes them and comes below the masthead', async () => {
  const { page } = await open('sylow/existence/', phone);
  await page.getByRole('button', { name: 'Contents' }).click();
  await page.locator('.headings a', { hasText: 'Wielandt' }).click();
  await eventually(() => page.locator('.sidebar').isVisible()).toBe(false);
  const [masthead, heading] = await Promise.all(
    ['.masthead', 'h2:target'].map((part) => page.locator(part).boundingBox()),
  );
  expect(heading.y).toBeGreaterThanOrEqual(masthead.height);
  expect(heading.y).toBeLessThan(200);
});

test('without scripts, a chapter has its proofs and contents, and no idle control', async () => {
  const { page } = await open('sylow/existence/', { javaScriptEnabled: false });
  expect(await page.locator('main').innerText()).toContain('Theorem sylow_existence');
  expect(await page.locator('.masthead :is(button, select):visible').count()).toBe(0);
  await page.locator('.sidebar').getByRole('link', { name: 'Index of theorems' }).click();
  await textsOf(page, 'h1').toEqual(['Index of theorems']);
});
