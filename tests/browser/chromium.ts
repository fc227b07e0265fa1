import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

// The headless shell draws no window, and so opens a page with a third of the work.
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.HOLBOOK_CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Put chromium on the PATH, or set HOLBOOK_CHROMIUM to it.');
  // With no locale, Chromium cannot give a download a name outside ASCII.
  return chromium.launch({ executablePath, env: { ...process.env, LC_ALL: 'C.UTF-8' } });
}
