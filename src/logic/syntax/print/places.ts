// The places where a term can stand, on the scale of the precedences of infixes. A term is
// bracketed if it binds no more tightly than its place.

/** Nothing follows that a binder or an `if` could swallow. */
export const TOP = 0;
/** Any infix may stand bare, but nothing that reaches to the right. */
export const DELIMITED = 1;
/** Between commas. */
export const ELEMENT = 14;
export const FUNCTION = 999;
export const ARGUMENT = 1000;
