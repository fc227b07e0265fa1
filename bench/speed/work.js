// The work that both sides do.
import { fileURLToPath } from 'node:url';
import { randomPair, SIZES } from '../support/operands.js';
import { sharedPath } from '../support/shared.js';

export const SSREFLECT = ['ssrfun', 'ssrbool', 'ssrnat'];
export const SYLOW = [...SSREFLECT, 'seq', 'group_sylow'];
export const TAYLOR = ['taylor_interval', 'multivariate_taylor'];

export const scripts = (names) => names.map((name) => sharedPath('corpus', `${name}.vhl`));
export const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const chapters = (...names) => names.map((name) => inPackage(`content/library/${name}.md`));

/** 1,000 pairs for each operator and size. */
export const randomCalculations = () =>
  ['+', '*', 'DIV'].flatMap((operator) =>
    SIZES.map((size) => ({
      operator,
      pairs: Array.from({ length: 1000 }, () => randomPair(operator, size)),
    })),
  );

export const CALCULATIONS = randomCalculations();
