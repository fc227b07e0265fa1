#!/usr/bin/env node
import { existsSync } from 'node:fs';

const compiled = new URL('../lib/main.js', import.meta.url);

if (existsSync(compiled)) {
  const { main } = await import(compiled.href);
  await main(process.argv.slice(2));
} else {
  console.error('error: Holbook is not compiled yet: run "npm run compile" in its folder');
  process.exitCode = 2;
}
