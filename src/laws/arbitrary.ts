import fc from "fast-check";
import { Either } from "../companion/either.js";
import { Option } from "../companion/option.js";
import { NonEmptyArr } from "../companion/non-empty-arr.js";
import { Validated } from "../companion/validated.js";
import { Arr } from "../companion/arr.js";
import { BigInteger } from "../companion/big-integer.js";
import { Bool } from "../companion/bool.js";
import { DateTime } from "../companion/date-time.js";
import { Dict } from "../companion/dict.js";
import { MapOf } from "../companion/map-of.js";
import { Int, Num } from "../companion/num.js";
import { Pair } from "../companion/pair.js";
import { SetOf } from "../companion/set-of.js";
import { Str } from "../companion/str.js";
import { varA, varB } from "../token/variables.js";
import { invalidAll } from "../data/validated.js";
import { typeConstructor } from "../token/constructor.js";
import { derive } from "../description/derive.js";
import { given, rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named, Skolem } from "../token/term.js";
import type { Kind } from "../kind/kind.js";
import { anyFinite, firstFinite, passing, shallow } from "./finite.js";

/** An instance is a fast-check arbitrary, so it goes straight into `fc.property` or `checkLaws`. */
export type Arbitrary<A> = fc.Arbitrary<A>;

export interface ArbitraryK extends Kind {
  readonly type: Arbitrary<this["arg"]>;
}

/** Short, because collections nest. */
const list = <A>(item: Arbitrary<A>): Arbitrary<A[]> =>
  firstFinite(
    fc.array(firstFinite(item), { maxLength: 4 }),
    fc.constant(null).map(() => []),
  );

const pair = <A, B>(first: Arbitrary<A>, second: Arbitrary<B>): Arbitrary<readonly [A, B]> =>
  fc.tuple(firstFinite(first), firstFinite(second));

const nonEmpty = <A>(item: Arbitrary<A>): Arbitrary<NonEmptyArr<A>> =>
  pair(item, list(item)).map(([first, rest]) => [first, ...rest]);

const token = typeConstructor("Arbitrary")
  .of<ArbitraryK>()
  .with((Self) => [
    derive(Self, {
      product(fields, { name, make, allows }) {
        const parts = fc.tuple(...fields.map(({ instance }) => firstFinite(instance)));
        return shallow(passing(parts, allows, name).map(make));
      },
      sum: (cases) => shallow(anyFinite(...cases.map(({ instance }) => instance))),
    }),
    given(Self(Str), fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 4 }))),
    given(
      Self(Num),
      fc.oneof(fc.double(), fc.integer({ min: -100, max: 100 }), fc.constantFrom(NaN, -0, Infinity, -Infinity)),
    ),
    given(Self(Int), fc.oneof(fc.integer({ min: -100, max: 100 }), fc.integer())),
    given(Self(Bool), fc.boolean()),
    given(Self(BigInteger), fc.bigInt()),
    given(Self(DateTime), fc.date({ noInvalidDate: true })),
    rule(Self(Arr(varA)), [Self(varA)], list),
    rule(Self(NonEmptyArr(varA)), [Self(varA)], nonEmpty),
    rule(Self(SetOf(varA)), [Self(varA)], (item) => list(item).map((items) => new Set(items))),
    rule(Self(Dict(varA)), [Self(varA)], (value) =>
      list(pair(fc.string(), value)).map((entries) => Object.fromEntries(entries)),
    ),
    rule(Self(MapOf(varA, varB)), [Self(varA), Self(varB)], (key, value) =>
      list(pair(key, value)).map((entries) => new Map(entries)),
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
    rule(Self(Validated(varA, varB)), [Self(varA), Self(varB)], (error, item) =>
      anyFinite<Validated<Skolem<"A">, Skolem<"B">>>(
        nonEmpty(error).map(invalidAll),
        firstFinite(item).map(Validated.valid),
      ),
    ),
  ]);

export interface ArbitraryCompanion extends Named<typeof token> {}

/** Random values of any description. A recursive type nests up to three levels. */
export const Arbitrary: ArbitraryCompanion = companion<ArbitraryCompanion, typeof token>(token, {});
