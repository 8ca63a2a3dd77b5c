// Random descriptions of every form, with awkward names, and random damage to JSON.
import fc from "fast-check";
import * as K from "kindred-ts";
import { untyped } from "../support.js";

const L = untyped(K);

export const AWKWARD = [
  "__proto__",
  "toString",
  "some",
  "0",
  "",
  'a"b',
  "a'b",
  "a`${b}`",
  "a\\",
  "a\u2028b\n",
  "*/ //",
  "c0",
];

/** A type whose instances are all given, so that a test can count their calls. */
export const Watched = K.newtypeOf("Watched", K.Int);

enum Level {
  Low,
  High,
}

class Money {
  constructor(readonly cents: number) {
    if (cents === 13) throw new RangeError("unlucky");
  }
}

export const LEAVES = [
  ...[K.Str, K.Int, K.Num, K.Finite, K.Bool, K.DateTime, K.BigInteger, K.Json, Watched, Watched],
  ...[K.literal(0), K.literal(null), K.literal("`${x}`"), K.enumeration("Level", Level)],
  L.enumeration("Words", AWKWARD),
  K.enumeration("Mixed", [0, "0", false, null]),
  L.enumeration(
    "Many",
    Array.from({ length: 20 }, (_, at) => at),
  ),
  K.constrain(K.Str, { minLength: 2, maxLength: 3 }),
  K.constrain(K.Str, { pattern: /^[a-c]*$/ }),
  K.constrain(K.Int, { min: -5, exclusiveMax: 50, test: (n) => n !== 7 }),
  K.constrain(K.Num, { exclusiveMin: 0, max: 90 }),
  K.constrain(Watched, { min: 0 }),
  K.refine("Even", K.Int, (n) => n % 2 === 0),
  K.via("Stamp", K.Int, { from: (ms) => new Date(ms), to: (date) => date.getTime() }),
  K.classStruct("Money", { cents: K.Int }, ({ cents }) => new Money(cents)),
];

let count = 0;
const name = (): string => `T${count++}`;
const names = fc.oneof({ arbitrary: fc.constantFrom("a", "b", "c", "d"), weight: 4 }, fc.constantFrom(...AWKWARD));

/** A function that declares a type, or gives `Str` where that is refused, as members that are alike are. */
const orText =
  <A>(declare: (parts: A) => unknown) =>
  (parts: A): unknown => {
    try {
      return declare(parts);
    } catch {
      return K.Str;
    }
  };

function around(inner: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const field = fc.oneof(
    { arbitrary: inner, weight: 3 },
    inner.map((type) => L.optional(type)),
    inner.map((type) => L.optional(L.nullable(type))),
    fc.constantFrom(
      K.withDefault(K.Int, 4),
      K.withDefault(K.Arr(K.Str), () => ["x"]),
    ),
  );
  const fields = fc
    .uniqueArray(fc.tuple(names, field), { selector: ([label]) => label, maxLength: 4 })
    .map(Object.fromEntries);
  const options = fc.constantFrom({}, {}, { unknown: "refuse" }, { rename: (label: string) => `${label}"_` });
  const struct = fc.tuple(fields, options).map(([own, how]) => L.struct(name(), own, how));
  const containers = fc.constantFrom("Arr", "Arr", "nullable", "optional", "Option", "Dict", "NonEmptyArr");
  return fc.oneof(
    { arbitrary: struct, weight: 4 },
    { arbitrary: fc.tuple(containers, inner).map(([container, type]) => L[container](type)), weight: 3 },
    fc.tuple(inner, inner).map((items) => L.tuple(...items)),
    fc.array(fc.oneof(inner, struct), { minLength: 2, maxLength: 3 }).map(orText((members) => L.oneOf(...members))),
    fc
      .tuple(names, names, fields, fields, options)
      .map(orText(([tag, label, a, b, how]) => L.union(name(), tag, { [label]: a, other: b }, how))),
    fc
      .tuple(names, fields, fields)
      .map(
        orText(([tag, a, b]) =>
          L.union(name(), tag, [
            L.struct(name(), { ...a, [tag]: K.literal(1) }),
            L.struct(name(), { ...b, [tag]: K.withDefault(K.literal("b"), "b") }),
          ]),
        ),
      ),
    inner.map((type) =>
      L.recursive(name())
        .of()
        .as((self: unknown) => L.struct(name(), { own: type, next: L.optional(self), all: L.Arr(self) })),
    ),
    inner.map((type) => L.generic(name()).as((A: unknown) => L.struct(name(), { item: A, more: L.Arr(A) }))(type)),
  );
}

const leaf = fc.constantFrom<unknown>(...LEAVES);
const shallow = fc.oneof(leaf, leaf, around(leaf));

export const anyModel: fc.Arbitrary<any> = around(fc.oneof(shallow, around(shallow)));

export const JUNK = [
  undefined,
  null,
  true,
  -0,
  7,
  13,
  1.5,
  NaN,
  "",
  "abcd",
  "😀",
  "😀😀",
  "NaN",
  [],
  [null],
  {},
  { some: null },
  new Date(0),
  new Map([["a", 1]]),
];

/** A copy in which about one part in five is junk, is left out, has an extra field, or has another prototype. */
export function damaged(value: unknown, random: () => number): unknown {
  const roll = random() % 30;
  if (roll < 3) return JUNK[random() % JUNK.length];
  if (Array.isArray(value)) return value.map((item) => damaged(item, random));
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([label, part]) => [label, damaged(part, random)]);
  const copy = Object.fromEntries(roll === 3 ? entries.slice(1) : roll === 4 ? [...entries, ["extra", 1]] : entries);
  return roll === 5 ? Object.setPrototypeOf(copy, null) : copy;
}
