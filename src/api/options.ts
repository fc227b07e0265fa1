/** Paths are relative to the working folder. */
export interface CheckOptions {
  /** Where imports are sought, after the importer's folder and before the library. */
  readonly includeDirs?: readonly string[];
  /** The default is `HOLBOOK_CACHE_DIR`, or else the user's cache folder. */
  readonly cacheDir?: string;
  /** Check the library too, and read nothing from the cache. */
  readonly fresh?: boolean;
  /** Add each proof's goal states to the report. */
  readonly goals?: boolean;
  /** Above 1, files are checked on that many worker threads. The default is the calling thread. */
  readonly jobs?: number;
  /** The limit for one sentence. The default is 60. */
  readonly timeoutSeconds?: number;
  /** Make `Admitted` a warning, not an error. */
  readonly allowAdmitted?: boolean;
}
