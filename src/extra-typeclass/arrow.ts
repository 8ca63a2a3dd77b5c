import { Fn } from "../data/fn.js";
import { Reader, type ReaderK2 } from "../data/reader.js";
import type { FnK2 } from "../kind/containers.js";
import type { Kind } from "../kind/kind.js";
import type { Apply2, Kind2 } from "../kind/kind2.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { ReaderT } from "../transformer/reader-t.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { Category, fnCategory, makeCategory, readerCategory } from "./category.js";
import { onFirst } from "./compose-functions.js";
import { makeProfunctor, Profunctor } from "./profunctor.js";
import { requireOperations } from "../support/operations.js";

type Two<A, B> = readonly [A, B];

/** A `Category` whose steps can be made from plain functions, and can be run on one half of a pair. */
export interface Arrow<in out F extends Kind2> extends Category<F>, Profunctor<F> {
  /** A plain function as a step. */
  readonly lift: <A, B>(f: (input: A) => B) => Apply2<F, A, B>;
  /** Runs the step on the first half of a pair, and passes the second on. */
  readonly first: <A, B, C>(fab: Apply2<F, A, B>) => Apply2<F, readonly [A, C], readonly [B, C]>;
  /** Runs the step on the second half of a pair, and passes the first on. */
  readonly second: <A, B, C>(fab: Apply2<F, A, B>) => Apply2<F, readonly [C, A], readonly [C, B]>;
  /** Runs one step on each half of a pair, `f` before `g`. */
  readonly split: <A, B, C, D>(f: Apply2<F, A, B>, g: Apply2<F, C, D>) => Apply2<F, readonly [A, C], readonly [B, D]>;
  /** Runs two steps on the same input, `f` before `g`, and pairs their results. */
  readonly merge: <A, B, C>(f: Apply2<F, A, B>, g: Apply2<F, A, C>) => Apply2<F, A, readonly [B, C]>;
}

export interface ArrowK extends Kind {
  readonly type: Arrow<Extract<this["arg"], Kind2>>;
}

/** The kind of `ReaderT` over `F`, with its environment and its value both open. */
export interface ReaderTK2<F extends Kind> extends Kind2 {
  readonly type: ReaderT<F, this["arg1"], this["arg2"]>;
}

const swap = <A, B>([a, b]: Two<A, B>): Two<B, A> => [b, a];

function make<F extends Kind2>(minimal: Minimal<Arrow<F>, "lift" | "compose" | "first">): Arrow<F> {
  requireOperations("minimal", minimal, "lift", "compose", "first");
  const whole: Arrow<F> = complete(minimal, ["lift", "first"], {
    ...makeCategory<F>({ id: <A>() => whole.lift<A, A>((input) => input), compose: minimal.compose.bind(minimal) }),
    ...makeProfunctor<F>({
      dimap: <A, B, C, D>(fab: Apply2<F, A, B>, before: (input: C) => A, after: (output: B) => D) =>
        whole.andThen<C, B, D>(whole.andThen<C, A, B>(whole.lift(before), fab), whole.lift(after)),
    }),
    second: <A, B, C>(fab: Apply2<F, A, B>) =>
      whole.dimap<Two<A, C>, Two<B, C>, Two<C, A>, Two<C, B>>(whole.first<A, B, C>(fab), swap, swap),
    split: <A, B, C, D>(f: Apply2<F, A, B>, g: Apply2<F, C, D>) =>
      whole.andThen<Two<A, C>, Two<B, C>, Two<B, D>>(whole.first<A, B, C>(f), whole.second<C, D, B>(g)),
    merge: <A, B, C>(f: Apply2<F, A, B>, g: Apply2<F, A, C>) =>
      whole.lmap<Two<A, A>, Two<B, C>, A>(whole.split<A, B, A, C>(f, g), (input) => [input, input]),
  });
  return whole;
}

const fn = make<FnK2>({ ...fnCategory, lift: (f) => f, first: onFirst });

const reader = make<ReaderK2>({
  ...readerCategory,
  lift: Reader.from,
  first: <A, B, C>(read: Reader<A, B>) =>
    Reader.ask<Two<A, C>>().flatMap(([a, c]) => read.local<Two<A, C>>(() => a).map((b): Two<B, C> => [b, c])),
});

function readerT<F extends Kind>(): Arrow<ReaderTK2<F>> {
  return make<ReaderTK2<F>>({
    lift: <A, B>(f: (input: A) => B) => ReaderT.ask<F, A>().map(f),
    compose: <A, B, C>(second: ReaderT<F, B, C>, first: ReaderT<F, A, B>) =>
      ReaderT.monad<F, A>().flatMap<B, C>(first, (middle) => second.local<A>(() => middle)),
    first: <A, B, C>(read: ReaderT<F, A, B>) =>
      ReaderT.monad<F, Two<A, C>>().flatMap<Two<A, C>, Two<B, C>>(ReaderT.ask<F, Two<A, C>>(), ([a, c]) =>
        read.local<Two<A, C>>(() => a).map((b): Two<B, C> => [b, c]),
      ),
  });
}

const token = builder("<Arrow>")
  .extends(Category, Profunctor)
  .ofKind<ArrowK, Kind2>()
  .with((Self) => [given(Self(Fn), fn), given(Self(Reader), reader)]);

export interface ArrowCompanion extends Named<typeof token> {
  /** Builds an instance from `lift`, `compose` and `first`, and derives the other operations. */
  readonly make: <F extends Kind2>(minimal: Minimal<Arrow<F>, "lift" | "compose" | "first">) => Arrow<F>;
  /** Steps with effects in `F`, which cats calls `Kleisli`: a `ReaderT<F, A, B>` is a step from `A` to `B`. */
  readonly readerT: <F extends Kind>() => Arrow<ReaderTK2<F>>;
}

/**
 * The typeclass for combining function-like steps. It has instances for `Fn` and `Reader`.
 *
 * @example
 * summon(Arrow(Fn)).merge(Math.floor, Math.ceil)(2.5); // => [ 2, 3 ]
 */
export const Arrow: ArrowCompanion = companion<ArrowCompanion, typeof token>(token, { make, readerT });
