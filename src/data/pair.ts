import { mix } from "../support/hash.js";
import { barePair } from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { PairK, PairK2 } from "../kind/containers.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Applicative } from "../typeclass/applicative.js";
import { bareBifunctor, Bifunctor } from "../typeclass/bifunctor.js";
import { catchAtOnce, continues } from "../typeclass/continuation.js";
import { makeEq, type Eq } from "../typeclass/eq.js";
import { makeHash } from "../typeclass/hash.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { combineAll, Monoid, monoidMaking } from "../typeclass/monoid.js";
import { ordBy } from "../typeclass/ord.js";
import { Semigroup, semigroupBy } from "../typeclass/semigroup.js";
import { showBy } from "../typeclass/show.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { liftedGivens2, type Lifted2 } from "./instance/container2.js";
import { varA, varB } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

function equals<A, B>(first: Eq<A>, second: Eq<B>): Eq<readonly [A, B]>["equals"] {
  return (a, b) => first.equals(a[0], b[0]) && second.equals(a[1], b[1]);
}

const lifted: Lifted2<PairK2> = {
  eq: (first, second) => makeEq({ equals: equals(first, second) }),
  ord: (first, second) => ordBy((a, b) => first.compare(a[0], b[0]) || second.compare(a[1], b[1])),
  hash: (first, second) =>
    makeHash({ equals: equals(first, second), hash: ([a, b]) => mix(mix(0, first.hash(a)), second.hash(b)) }),
  show: (first, second) => showBy(([a, b]) => `(${first.show(a)}, ${second.show(b)})`),
};

const semigroup = <A, B>(first: Semigroup<A>, second: Semigroup<B>): Semigroup<readonly [A, B]> =>
  semigroupBy<readonly [A, B]>((a, b) => [first.combine(a[0], b[0]), second.combine(a[1], b[1])]);

const monoid = <A, B>(first: Monoid<A>, second: Monoid<B>): Monoid<readonly [A, B]> =>
  monoidMaking<readonly [A, B]>(() => [first.empty, second.empty], semigroup(first, second).combine);

const monad = <W>(log: Monoid<W>): Monad<PairK<W>> =>
  continues(
    { loop: "tailRecM", catchAll: catchAtOnce() },
    makeMonad<PairK<W>>({
      pure: (value) => [log.empty, value],
      map: ([entry, value], f) => [entry, f(value)],
      flatMap([earlier, value], f) {
        const [later, result] = f(value);
        return [log.combine(earlier, later), result];
      },
      tailRecM(start, f) {
        const entries: W[] = [];
        for (let [entry, step] = f(start); ; [entry, step] = f(step.error)) {
          entries.push(entry);
          if (step.tag === "right") return [combineAll(log, entries), step.value];
        }
      },
    }),
  );

const traversable = <W>(): Traversable<PairK<W>> =>
  makeTraversable<PairK<W>>({
    traverse: <G extends Kind, A, B>(
      applicative: Applicative<G>,
      [first, value]: readonly [W, A],
      f: (value: A) => Apply<G, B>,
    ) => applicative.map<B, readonly [W, B]>(f(value), (result) => [first, result]),
  });

const bifunctor = Bifunctor.make<PairK2>({ bimap: ([a, b], first, second) => [first(a), second(b)] });

const facts: TypeFacts = { holds: "array", writes: ["array"], contents: ([first, second]) => [[first], [second]] };

const token = fillIn(barePair, facts).with((Self) => [
  ...liftedGivens2(Self, lifted),
  rule(Semigroup(Self(varA, varB)), [Semigroup(varA), Semigroup(varB)], semigroup),
  rule(Monoid(Self(varA, varB)), [Monoid(varA), Monoid(varB)], monoid),
  rule(bareMonad(Self(varA)), [Monoid(varA)], monad),
  rule(bareTraversable(Self(varA)), [], traversable),
  given(bareBifunctor(Self), bifunctor),
]);

export interface PairCompanion extends Named<typeof token>, Lifted2<PairK2> {
  /** `[1, "a"]` becomes `["a", 1]`. */
  readonly swap: <A, B>(pair: readonly [A, B]) => readonly [B, A];
  /** Combines the two first halves by `first`, and the two second halves by `second`. */
  readonly semigroup: <A, B>(first: Semigroup<A>, second: Semigroup<B>) => Semigroup<readonly [A, B]>;
  /** Combines half by half. Its `empty` is the pair of the two empty values. */
  readonly monoid: <A, B>(first: Monoid<A>, second: Monoid<B>) => Monoid<readonly [A, B]>;
  /** Works on the second item. The first is a log, whose entries `flatMap` combines. */
  readonly monad: <W>(log: Monoid<W>) => Monad<PairK<W>>;
  /** Runs the effect for the second half, and keeps the first. */
  readonly traversable: <W>() => Traversable<PairK<W>>;
  /** `bimap` changes each half by a function of its own. */
  readonly bifunctor: Bifunctor<PairK2>;
}

/** The token and the instances of `readonly [A, B]`. To describe a tuple of another length, use `tuple`. */
export const Pair: PairCompanion = companion<PairCompanion, typeof token>(token, {
  ...lifted,
  swap: ([first, second]) => [second, first],
  semigroup,
  monoid,
  monad,
  traversable,
  bifunctor,
});
