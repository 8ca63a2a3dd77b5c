import { bareEither, left, right } from "../data/values/either.js";
import { bareIor, bimap } from "../data/values/ior.js";
import { bareNonEmptyArr, stillNonEmpty } from "../data/values/non-empty.js";
import { bareOption, none, some } from "../data/values/option.js";
import { bareValidated, invalidAll, valid } from "../data/values/validated.js";
import { derivePair } from "../given/description/derive-pair.js";
import { nullable, optional } from "../given/description/nullable.js";
import { bareArr, bareDict, bareInt, bareMapOf, barePair, bareSetOf } from "../given/token/built-in.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { fallback, given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { variable } from "../given/token/token.js";
import type { Kind2 } from "../kind/kind2.js";
import { bareFinite } from "./bare.js";

/** Turns a `From` into a `To`. */
export type Convert<From, To> = (value: From) => To;

export interface ConvertK extends Kind2 {
  readonly type: Convert<this["arg1"], this["arg2"]>;
}

const same = <A>(value: A): A => value;

const each =
  <A, B>(item: Convert<A, B>) =>
  (items: Iterable<A>): B[] =>
    Array.from(items, (value) => item(value));

/** Two keys that become one would lose a value. */
function convertMap<K, V, L, W>(key: Convert<K, L>, value: Convert<V, W>): Convert<ReadonlyMap<K, V>, Map<L, W>> {
  return (map) => {
    const converted = new Map(Array.from(map, ([each, held]) => [key(each), value(held)]));
    if (converted.size < map.size) throw new TypeError("Two keys of a map were converted to one");
    return converted;
  };
}

const token = builder("<Convert>")
  .of2<ConvertK>()
  .with((Self) => {
    // `A` goes to `B`, and in a type of two arguments, `E` goes to `F`.
    const [A, B, E, F] = [variable("A"), variable("B"), variable("E"), variable("F")];
    const [item, first] = [Self(A, B), Self(E, F)];
    return [
      derivePair(Self, {
        product:
          (fields, { make }) =>
          (from) =>
            make(fields.map(({ get, instance }) => instance(get(from)))),
        sum:
          (_, { caseOf }) =>
          (from) =>
            caseOf(from).instance(from),
      }),
      given(Self(bareInt, bareFinite), same),
      rule(Self(bareArr(A), bareArr(B)), [item], each),
      rule(Self(bareNonEmptyArr(A), bareArr(B)), [item], each),
      rule(Self(bareNonEmptyArr(A), bareNonEmptyArr(B)), [item], (f) => (items) => stillNonEmpty(each(f)(items))),
      rule(Self(bareSetOf(A), bareSetOf(B)), [item], (f) => (items) => new Set(each(f)(items))),
      rule(
        Self(bareDict(A), bareDict(B)),
        [item],
        (f) => (record) => Object.fromEntries(Object.entries(record).map(([name, value]) => [name, f(value)])),
      ),
      rule(Self(bareMapOf(E, A), bareMapOf(F, B)), [first, item], convertMap),
      rule(Self(barePair(E, A), barePair(F, B)), [first, item], (g, f) => (pair) => [g(pair[0]), f(pair[1])]),
      rule(Self(bareOption(A), bareOption(B)), [item], (f) => (it) => (it.tag === "some" ? some(f(it.value)) : none)),
      rule(
        Self(bareEither(E, A), bareEither(F, B)),
        [first, item],
        (g, f) => (it) => (it.tag === "left" ? left(g(it.error)) : right(f(it.value))),
      ),
      rule(
        Self(bareValidated(E, A), bareValidated(F, B)),
        [first, item],
        (g, f) => (it) => (it.tag === "valid" ? valid(f(it.value)) : invalidAll(stillNonEmpty(each(g)(it.errors)))),
      ),
      rule(Self(bareIor(E, A), bareIor(F, B)), [first, item], (g, f) => (it) => bimap(it, g, f)),
      rule(Self(optional(A), optional(B)), [item], (f) => (value) => (value === undefined ? undefined : f(value))),
      rule(Self(optional(A), nullable(B)), [item], (f) => (value) => (value === undefined ? null : f(value))),
      rule(Self(nullable(A), nullable(B)), [item], (f) => (value) => (value === null ? null : f(value))),
      rule(Self(nullable(A), optional(B)), [item], (f) => (value) => (value === null ? undefined : f(value))),
      rule(Self(nullable(A), optional(nullable(B))), [item], (f) => (value) => (value === null ? null : f(value))),
      fallback(Self(A, A), [], () => same),
      fallback(Self(A, optional(B)), [item], same),
      fallback(Self(A, nullable(B)), [item], same),
    ];
  });

export interface ConvertCompanion extends Named<typeof token> {}

/**
 * The class of conversions between two described types. Fields and cases pair by name, at every depth, and a field that
 * the target lacks is left out.
 *
 * @example
 * const Row = struct("Row", { id: Int, name: Str, password: Str });
 * const Reply = struct("Reply", { id: Int, name: Str, avatar: optional(Str) });
 * summon(Convert(Row, Reply))({ id: 1, name: "Ada", password: "secret" }); // => { id: 1, name: 'Ada' }
 */
export const Convert: ConvertCompanion = companion<ConvertCompanion, typeof token>(token, {});
