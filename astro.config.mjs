// For Astro's own commands, after `npm run compile`. `holbook build` needs no such file.
import { defineConfig } from 'astro/config';
import holbook from 'holbook/astro';

export default defineConfig({ integrations: [holbook()] });
