import { checkScript, scanImports } from '../checker/index.ts';
import type { Checker } from './types.ts';

export const installedChecker: Checker = { checkScript, scanImports };
