// Terms with no names for bound variables. Capture cannot happen, so each operation is a plain map.

const showType = (type, images) => {
  if (images.has(type)) return showType(images.get(type), new Map());
  return `${type.name}(${type.args.map((arg) => showType(arg, images))})`;
};

/** The nameless form of `term`, after replacing free variables by `terms` or types by `types`. */
export function nameless(term, { terms = new Map(), types = new Map() } = {}, binders = []) {
  const inside = (part, around = binders) => nameless(part, { terms, types }, around);
  switch (term.kind) {
    case 'app':
      return `(${inside(term.fn)} ${inside(term.arg)})`;
    case 'abs':
      return `(\\${showType(term.bound.type, types)}. ${inside(term.body, [term.bound, ...binders])})`;
    default:
      if (binders.includes(term)) return `#${binders.indexOf(term)}`;
      if (terms.has(term)) return nameless(terms.get(term));
      return `${term.kind} ${term.name}:${showType(term.type, types)}`;
  }
}

/** Each free occurrence of a variable, from left to right. */
export function freeOccurrences(term) {
  if (term.kind === 'app') return [...freeOccurrences(term.fn), ...freeOccurrences(term.arg)];
  if (term.kind === 'abs') return freeOccurrences(term.body).filter((v) => v !== term.bound);
  return term.kind === 'var' ? [term] : [];
}

export function typeVariableOccurrences(term) {
  const within = (type) => (type.kind === 'var' ? [type] : type.args.flatMap(within));
  if (term.kind === 'app') return [term.fn, term.arg].flatMap(typeVariableOccurrences);
  if (term.kind === 'abs') return [term.bound, term.body].flatMap(typeVariableOccurrences);
  return within(term.type);
}
