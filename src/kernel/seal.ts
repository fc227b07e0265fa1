/** Hides a class from its instances and fixes its methods, so that only its module can make one. */
export function seal(kind: { prototype: object }): void {
  Reflect.deleteProperty(kind.prototype, 'constructor');
  Object.freeze(kind.prototype);
}

/** A name must be a primitive string: an object could change, or read differently each time. */
export function checkName(name: string): string {
  if (typeof name !== 'string') throw new TypeError('a name must be a string');
  return name;
}
