import type { Theory } from '../theory/theory.ts';
import type { RewriteRule } from './rewrite-rules.ts';

const NONE: readonly RewriteRule[] = [];

/** The conversions that are always on. Equal theories must give the same array: nets are kept by it. */
export const basicConversions: (theory: Theory) => readonly RewriteRule[] = () => NONE;
