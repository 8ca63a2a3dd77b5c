import { mix } from "../support/hash.js";
import { bareOption, none, some, type Option as OptionValue, type OptionK } from "./values/option.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { bareAlternative, makeAlternative, type Alternative } from "../typeclass/alternative.js";
import type { Applicative } from "../typeclass/applicative.js";
import { catchAtOnce, continues } from "../typeclass/continuation.js";
import { makeEq, type Eq } from "../typeclass/eq.js";
import { bareFilterable, makeFilterable, type Filterable } from "../typeclass/filterable.js";
import { makeHash } from "../typeclass/hash.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { ordBy } from "../typeclass/ord.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { showBy } from "../typeclass/show.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { traverseAtOnce } from "../typeclass/traverse-array.js";
import { liftedGivens, type Lifted } from "./instance/container.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

/**
 * A value that may be absent: a {@link Some} or a {@link None}.
 *
 * @example
 * const port = Option.fromNullable(new Map([["port", "80"]]).get("port"));
 * port.map(Number).filter((n) => n > 0); // => Some(80)
 * port.filter((text) => text === "").getOrElse(() => "8080"); // => '8080'
 */
export type Option<A> = OptionValue<A>;

// The instances read `tag` and `value` and call no method, so they also take a structured clone.
function equals<A>(item: Eq<A>): Eq<Option<A>>["equals"] {
  return (a, b) => (a.tag === "some" && b.tag === "some" ? item.equals(a.value, b.value) : a.tag === b.tag);
}

const lifted: Lifted<OptionK> = {
  eq: (item) => makeEq({ equals: equals(item) }),
  ord: (item) =>
    ordBy((a, b) =>
      a.tag === "some" ? (b.tag === "some" ? item.compare(a.value, b.value) : 1) : b.tag === "some" ? -1 : 0,
    ),
  hash: (item) =>
    makeHash({ equals: equals(item), hash: (option) => (option.tag === "some" ? mix(1, item.hash(option.value)) : 0) }),
  show: (item) => showBy((option) => (option.tag === "some" ? `Some(${item.show(option.value)})` : "None")),
};

function monoid<A>(item: Semigroup<A>): Monoid<Option<A>> {
  return monoidOf<Option<A>>(none, (a, b) =>
    a.tag === "none" ? b : b.tag === "none" ? a : some(item.combine(a.value, b.value)),
  );
}

const monad: Monad<OptionK> = continues(
  { loop: "immediate", catchAll: catchAtOnce("none") },
  makeMonad<OptionK>({
    pure: some,
    map: (option, f) => (option.tag === "some" ? some(f(option.value)) : none),
    flatMap: (option, f) => (option.tag === "some" ? f(option.value) : none),
    // Cast boundary, by `any`: the loop passes values on, and never looks at one.
    traverseArray: traverseAtOnce<Option<any>>("some", some),
    tailRecM(start, f) {
      for (let step = f(start); step.tag === "some"; step = f(step.value.error)) {
        if (step.value.tag === "right") return some(step.value.value);
      }
      return none;
    },
  }),
);

const alternative = makeAlternative<OptionK>({
  ...monad,
  emptyK: () => none,
  combineK: (a, b) => (a.tag === "some" ? a : b),
});

const traversable = makeTraversable<OptionK>({
  traverse: <G extends Kind, A, B>(applicative: Applicative<G>, option: Option<A>, f: (value: A) => Apply<G, B>) =>
    option.tag === "some" ? applicative.map<B, Option<B>>(f(option.value), some) : applicative.pure<Option<B>>(none),
});

const filterable = makeFilterable<OptionK>({ filterMap: monad.flatMap });

const facts: TypeFacts = {
  holds: "object",
  // `None` is `null`, so an item that is `null` is wrapped in an object.
  writes: (item) => ["null", ...item.writes().map((type) => (type === "null" ? "object" : type))],
  contents: (option: Option<unknown>) => [option.tag === "some" ? [option.value] : []],
};

const token = fillIn(bareOption, facts).with((Self) => [
  ...liftedGivens(Self, lifted),
  rule(Monoid(Self(varA)), [Semigroup(varA)], monoid),
  given(bareMonad(Self), monad),
  given(bareAlternative(Self), alternative),
  given(bareTraversable(Self), traversable),
  given(bareFilterable(Self), filterable),
]);

/** Makes options, holds their instances, and is their token. In `ord`, a `None` sorts first. */
export interface OptionCompanion extends Named<typeof token>, Lifted<OptionK> {
  /** An option that holds `value`, even if that is `null` or `undefined`. To drop those, use `fromNullable`. */
  readonly some: <A>(value: A) => Option<A>;
  /** The option with no value. This one object serves every type. */
  readonly none: Option<never>;
  /** `None` for `null` and `undefined`. */
  readonly fromNullable: <A>(value: A) => Option<NonNullable<A>>;
  /**
   * The value if it passes the test, and otherwise `None`. A type guard narrows it.
   *
   * @example
   * Option.fromPredicate(-1, (n) => n > 0); // => None
   */
  readonly fromPredicate: {
    <A, B extends A>(value: A, test: (value: A) => value is B): Option<B>;
    <A>(value: A, test: (value: A) => boolean): Option<A>;
  };
  /** Combines the values of two `Some`s, and skips a `None`. */
  readonly monoid: <A>(item: Semigroup<A>) => Monoid<Option<A>>;
  /** The instance for `gen` and `traverse`. It stops at the first `None`. */
  readonly monad: Monad<OptionK>;
  /** The first `Some` wins. */
  readonly alternative: Alternative<OptionK>;
  /** Runs the effect for the value of a `Some`. A `None` runs none. */
  readonly traversable: Traversable<OptionK>;
  /** Turns a `Some` whose value is refused into a `None`. */
  readonly filterable: Filterable<OptionK>;
}

export const Option: OptionCompanion = companion<OptionCompanion, typeof token>(token, {
  some,
  none,
  fromNullable: (value) => (value === null || value === undefined ? none : some(value)),
  fromPredicate: <A>(value: A, test: (value: A) => boolean) => (test(value) ? some(value) : none),
  ...lifted,
  monoid,
  monad,
  alternative,
  traversable,
  filterable,
});
