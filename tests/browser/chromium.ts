import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function launchChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const executablePath = process.env.HOLBOOK_CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Put chromium on the PATH, or set HOLBOOK_CHROMIUM to it.');
  return chromium.launch({ executablePath });
}
