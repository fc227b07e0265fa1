/** A reason why a statement may not mean what it seems to. */
export interface Caveat {
  /** The name or symbol that misleads. */
  readonly word: string;
  readonly message: string;
}
