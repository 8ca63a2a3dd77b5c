import * as fc from "fast-check";
import { Either } from "../data/either.js";
import { Option } from "../data/option.js";
import { NonEmptyArr } from "../data/non-empty-arr.js";
import { Validated } from "../data/validated.js";
import { Arr } from "../data/arr.js";
import { BigInteger } from "../data/big-integer.js";
import { Bool } from "../data/bool.js";
import { DateTime } from "../data/date-time.js";
import { Dict } from "../data/dict.js";
import { MapOf } from "../data/map-of.js";
import { Int, Num } from "../data/num.js";
import { Pair } from "../data/pair.js";
import { SetOf } from "../data/set-of.js";
import { Str } from "../data/str.js";
import { Ior } from "../data/ior.js";
import { varA, varB } from "../given/token/variables.js";
import { invalidAll } from "../data/values/validated.js";
import { typeConstructor } from "../given/token/constructor.js";
import { bareFinite, bareJson } from "../codec/bare.js";
import type { Json } from "../codec/json-type.js";
import type { Constraints } from "../given/description/constraints.js";
import { derive, type Field, type Part, type Product, type Whole } from "../given/description/derive.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named, Skolem } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { anyFinite, firstFinite, passing, depthLimited } from "./finite.js";
import {
  limitable,
  limitedTo,
  bigIntsWithin,
  doublesWithin,
  integersWithin,
  listsWithin,
  stringsWithin,
} from "./within-limits.js";

/** An instance is a fast-check arbitrary, so it goes straight into `fc.property` or `checkLaws`. */
export type Arbitrary<A> = fc.Arbitrary<A>;

export interface ArbitraryK extends Kind {
  readonly type: Arbitrary<this["arg"]>;
}

/** Lists of at most four items, since nested collections multiply in size. */
const list = <A>(item: Arbitrary<A>): Arbitrary<A[]> =>
  firstFinite(
    fc.array(firstFinite(item), { maxLength: 4 }),
    fc.constant(null).map(() => []),
  );

const pair = <A, B>(first: Arbitrary<A>, second: Arbitrary<B>): Arbitrary<readonly [A, B]> =>
  fc.tuple(firstFinite(first), firstFinite(second));

const nonEmpty = <A>(item: Arbitrary<A>): Arbitrary<NonEmptyArr<A>> =>
  pair(item, list(item)).map(([first, rest]) => [first, ...rest]);

/** Random collections of `item`s. Under `constrain`, their lengths are within its limits. */
function collection<A, Collection>(
  item: Arbitrary<A>,
  collect: (items: A[]) => Collection,
  keyOf?: (item: A) => unknown,
): Arbitrary<Collection> {
  return limitable(list(item).map(collect), (limits) => listsWithin(item, limits, 0, keyOf).map(collect));
}

function arbitraryProduct(fields: readonly Field<ArbitraryK>[], product: Product): Arbitrary<Whole> {
  const { name, make, allows } = product;
  // A given cannot single out one constrained token, since they all have one name.
  const advice =
    product.form === "wrapper" && product.constraints
      ? "name it with newtypeOf, and give that an Arbitrary"
      : undefined;
  const from = (sources: readonly Arbitrary<Part>[]): Arbitrary<Whole> =>
    depthLimited(passing(fc.tuple(...sources.map((source) => firstFinite(source))), allows, name, advice).map(make));
  if (product.form !== "wrapper" || product.converts) return from(fields.map(({ instance }) => instance));
  const own = product.constraints ? [product.constraints] : [];
  const within = (outer: readonly Constraints[]) => from([limitedTo(fields[0]!.instance, [...own, ...outer])]);
  return limitable(within([]), within);
}

/**
 * Each value goes through JSON text, which drops `-0` and gives every object a prototype.
 * Cast boundary, by `JSON.parse`: what it returns is JSON.
 */
const json: Arbitrary<Json> = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));

const token = typeConstructor("Arbitrary")
  .of<ArbitraryK>()
  .with((Self) => [
    derive(Self, {
      product: arbitraryProduct,
      sum: (cases) => depthLimited(anyFinite(...cases.map(({ instance }) => instance))),
    }),
    given(Self(Str), limitable(fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 4 })), stringsWithin)),
    given(
      Self(Num),
      limitable(
        fc.oneof(fc.double(), fc.integer({ min: -100, max: 100 }), fc.constantFrom(NaN, -0, Infinity, -Infinity)),
        (limits) => fc.oneof({ arbitrary: doublesWithin(limits), weight: 9 }, fc.constantFrom(Infinity, -Infinity)),
      ),
    ),
    given(
      Self(bareFinite),
      limitable(
        fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -100, max: 100 })),
        doublesWithin,
      ),
    ),
    given(
      Self(Int),
      limitable(fc.oneof(fc.integer({ min: -100, max: 100 }), fc.integer()), (limits) =>
        integersWithin(limits, Number.MAX_SAFE_INTEGER),
      ),
    ),
    given(Self(Bool), fc.boolean()),
    given(Self(BigInteger), limitable(fc.bigInt(), bigIntsWithin)),
    given(
      Self(DateTime),
      limitable(fc.date({ noInvalidDate: true }), (limits) =>
        integersWithin(limits, 8.64e15).map((time) => new Date(time)),
      ),
    ),
    given(Self(bareJson), json),
    rule(Self(Arr(varA)), [Self(varA)], (item) => collection(item, (items) => items)),
    rule(Self(NonEmptyArr(varA)), [Self(varA)], (item) =>
      limitable(nonEmpty(item), (limits) => listsWithin(item, limits, 1).map(([first, ...rest]) => [first!, ...rest])),
    ),
    rule(Self(SetOf(varA)), [Self(varA)], (item) =>
      collection(
        item,
        (items) => new Set(items),
        (each) => each,
      ),
    ),
    rule(Self(Dict(varA)), [Self(varA)], (value) =>
      collection(
        pair(fc.string(), value),
        (entries) => Object.fromEntries(entries),
        ([name]) => name,
      ),
    ),
    rule(Self(MapOf(varA, varB)), [Self(varA), Self(varB)], (key, value) =>
      collection(
        pair(key, value),
        (entries) => new Map(entries),
        ([first]) => first,
      ),
    ),
    rule(Self(Pair(varA, varB)), [Self(varA), Self(varB)], pair),
    rule(Self(Option(varA)), [Self(varA)], (item) =>
      anyFinite<Option<Skolem<"A">>>(fc.constant(Option.none), firstFinite(item).map(Option.some)),
    ),
    rule(Self(Either(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      anyFinite<Either<Skolem<"A">, Skolem<"B">>>(
        firstFinite(error).map(Either.left),
        firstFinite(item).map(Either.right),
      ),
    ),
    rule(Self(Ior(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      anyFinite<Ior<Skolem<"A">, Skolem<"B">>>(
        firstFinite(error).map(Ior.left),
        firstFinite(item).map(Ior.right),
        pair(error, item).map((sides) => Ior.both(...sides)),
      ),
    ),
    rule(Self(Validated(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      anyFinite<Validated<Skolem<"A">, Skolem<"B">>>(
        nonEmpty(error).map(invalidAll),
        firstFinite(item).map(Validated.valid),
      ),
    ),
  ]);

export interface ArbitraryCompanion extends Named<typeof token> {}

/**
 * The typeclass of random values: `summon(Arbitrary(token))` makes values of any description, within its constraints. A
 * recursive type nests up to three levels.
 */
export const Arbitrary: ArbitraryCompanion = companion<ArbitraryCompanion, typeof token>(token, {});
