import type { Checker } from './types.ts';

function absent(): never {
  throw new Error('this build has no checker');
}

export const installedChecker: Checker = { checkScript: absent, scanImports: absent };
