/**
 * The variables that `{element | condition}` binds, given those free in each part: the ones that
 * the parts share, unless the element has at most one or the condition has none.
 */
export function implicitlyBound<V>(
  inElement: readonly V[],
  inCondition: readonly V[],
): readonly V[] {
  if (inElement.length <= 1 || inCondition.length === 0) return inElement;
  return inElement.filter((variable) => inCondition.includes(variable));
}
