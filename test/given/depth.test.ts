// The checker follows a chain for about 3,000 goals, and never looks inside a `derives` type. The run time must go as far.
import { Arr, ByName, Decoder, Encoder, Int, JsonSchema, optional, Ord, recursive } from "kindred-ts";
import { rule, scope, Show, struct, toJsonSchema, typeToken } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

/** `length` tokens, each made from its index and the list of all. */
function tokens(length: number, make: (at: number, all: any[]) => unknown): any[] {
  const all: unknown[] = [];
  for (let at = 0; at < length; at++) all.push(make(at, all));
  return all;
}

describe("a chain of rules", () => {
  /** Summons the last of `length` links, each of which needs the one before. The first has the given needs. */
  function summonLast(length: number, needsOfFirst: (last: any) => unknown[]): number {
    const links = tokens(length, (at) => typeToken(`Link${at}`).of<number>());
    const chain = links.slice(1).map((link, at) => untyped(rule)(link, [links[at]], (below: number) => below + 1));
    const first = untyped(rule)(links[0], needsOfFirst(links.at(-1)), () => 1);
    return untyped(scope)(first, ...chain).summon(links.at(-1));
  }

  it("is built at 5,000 links, or names the given that is missing at its end", () => {
    expect(summonLast(5000, () => [])).toBe(5000);
    expect(() => summonLast(5000, () => [Int])).toThrow(/^No given Int, needed by Link0, needed by Link1, /);
  });

  it("that is a cycle of 500 links is built if one need is by name, and otherwise refused", () => {
    expect(summonLast(500, (last) => [ByName(last)])).toBe(500);
    expect(() => summonLast(500, (last) => [last])).toThrow(/^Cyclic givens for Link499, needed by Link0, /);
  });
});

describe.each<[string, (at: number, all: any[]) => unknown]>([
  ["structs", (at, all) => struct(`T${at}`, { id: Int, inner: untyped(optional)(Arr(all[at - 1] ?? Int)) })],
  [
    "types that derive, in one ring",
    (at, all) =>
      untyped(recursive(`T${at}`).of())
        .derives(Decoder, Encoder, Ord, Show, JsonSchema)
        .as(() => struct(`T${at}`, { id: Int, inner: untyped(optional)(Arr(all.at(at - 1))) })),
  ],
])("a chain of 2,000 %s", (_, make) => {
  const last = tokens(2000, make).at(-1);
  const instanceOf = (typeclass: unknown) => untyped(scope()).summon(untyped(typeclass)(last));
  const nested = (id: number) => Array.from({ length: 500 }).reduce((inner) => ({ id: 1, inner: [inner] }), { id });

  it("has instances that take a value 500 levels deep", () => {
    expect(instanceOf(Decoder).decode(instanceOf(Encoder).encode(nested(1))).tag).toBe("right");
    expect(instanceOf(Ord).compare(nested(1), nested(2))).toBe(-1);
    expect(instanceOf(Show).show(nested(7))).toContain("T1499(id = 7, inner = undefined)");
  });

  it("has a JSON Schema", () => {
    expect(toJsonSchema(instanceOf(JsonSchema))).toHaveProperty("$defs.T0.title", "T0");
  });
});
