// What the development server tells the pages that are open.

export const STATUS_EVENT = 'holbook:status';

/** The `Server-Timing` entry by which a page knows the edition that it shows. */
export const EDITION_METRIC = 'holbook-edition';

export interface Notice {
  /** Its file, line and column. Null for what stopped the whole book. */
  readonly place: string | null;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly goalText: string | null;
}

export interface Status {
  /** Changes whenever the site does. */
  readonly edition: string;
  readonly notices: readonly Notice[];
}
