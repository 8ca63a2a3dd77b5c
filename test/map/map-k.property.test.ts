import fc from "fast-check";
import { key, MapK, type Key } from "kindred-ts";
import { expect, it } from "vitest";
import { holds } from "../support.js";

type Model = Map<Key<number>, number>;
const existing = Array.from({ length: 70_000 }, (_, index) => key<number>(`k${index}`));
// Ids that share their low bits make the trie deep.
const keys = [...existing.slice(0, 24), ...existing.filter((_, index) => index % 4096 === 100)];

const write = fc.tuple(fc.constantFrom(...keys), fc.option(fc.nat(3), { freq: 3 }));
const step = fc.record({
  operation: fc.constantFrom("each", "each", "edit", "edit", "union", "intersection", "difference", "filter"),
  writes: fc.array(write, { maxLength: 40, size: "max" }),
  from: fc.nat(),
  other: fc.nat(),
});

it("agrees with a native Map after any operations, and so does every older version", () => {
  holds(
    fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
      const versions: [MapK, Model][] = [[MapK.empty(), new Map()]];
      for (const { operation, writes, from, other } of steps) {
        const [map, model] = versions.at(-1 - (from % Math.min(3, versions.length)))!;
        const [otherMap, otherModel] = versions[other % versions.length]!;
        const keep = (test: (own: Key<number>, value: number) => boolean) =>
          new Map([...model].filter((pair) => test(...pair)));
        const apply = <M extends { set(own: Key<number>, value: number): unknown; delete(own: Key<number>): unknown }>(
          target: M,
        ) => {
          for (const [own, value] of writes) {
            if (value === null) target.delete(own);
            else target.set(own, value);
          }
          return target;
        };
        const results: Record<typeof operation, () => [MapK, Model]> = {
          each: () => [
            writes.reduce((m, [own, v]) => (v === null ? m.delete(own) : m.set(own, v)), map),
            apply(new Map(model)),
          ],
          edit: () => [map.edit(apply), apply(new Map(model))],
          union: () => [map.union(otherMap), new Map([...model, ...otherModel])],
          intersection: () => [map.intersection(otherMap), keep((own) => otherModel.has(own))],
          difference: () => [map.difference(otherMap), keep((own) => !otherModel.has(own))],
          filter: () => [map.filter((value) => value !== 0), keep((_, value) => value !== 0)],
        };
        versions.push(results[operation]());
      }
      for (const [map, model] of versions) {
        expect([...map].join()).toBe([...model].join());
        expect(map.size).toBe(model.size);
        // Enough reads for a version to build its index and answer from it.
        const reads = Array.from({ length: 6 }, () => keys).flat();
        expect(reads.map((own) => map.get(own)).join()).toBe(reads.map((own) => model.get(own)).join());
      }
    }),
    200,
  );
});
