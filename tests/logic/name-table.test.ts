import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameTable } from '../../src/logic/theory/name-table.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e'];

test('a table keeps its names, whatever is later made from it or from its ancestors', () => {
  const additions = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(...NAMES)), { maxLength: 30 });
  const holds = (steps) => {
    const versions = [{ table: NameTable.empty(), model: new Map() }];
    steps.forEach(([age, name], step) => {
      const { table, model } = versions[age % versions.length];
      const value = { step };
      versions.unshift({ table: table.set(name, value), model: new Map(model).set(name, value) });
    });
    for (const { table, model } of versions) {
      expect(NAMES.map((name) => table.get(name))).toEqual(NAMES.map((name) => model.get(name)));
      expect([...table.toMap()]).toEqual([...model].sort());
    }
  };
  fc.assert(fc.property(additions, holds), { seed: 1 });
});
