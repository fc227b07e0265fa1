// Small linear programs, as files.

/** At x = 3, y = 1. */
export const MAXIMUM_11 =
  'Maximize\n 3 x + 2 y\nSubject To\n a: x + y <= 4\n b: x + 3 y <= 9\nBounds\n x <= 3\nEnd\n';

export const MINIMUM_MINUS_THIRD = 'Minimize\n x\nSubject To\n 3 x >= -1\nBounds\n x free\nEnd\n';

export const CONTRADICTORY = 'Maximize\n x\nSubject To\n x + y <= 1\n x + y >= 2\nEnd\n';

export const UNBOUNDED = 'Maximize\n x\nSubject To\n x - y <= 1\nEnd\n';
