import { Const } from "../data/const.js";
import { Id } from "../data/id.js";
import * as either from "../data/values/either.js";
import { bareNonEmptyArr, stillNonEmpty, type NonEmptyArrK } from "../data/values/non-empty.js";
import { bareOption, none, some, type Option, type OptionK } from "../data/values/option.js";
import { bareValidated, invalidAll, valid, type ValidatedK } from "../data/values/validated.js";
import type { ConstK, IdK } from "../kind/combinators.js";
import type { ArrayK, DictK, NativeMapK } from "../kind/containers.js";
import type { Apply, Kind } from "../kind/kind.js";
import { bareArr, bareDict, bareMapOf } from "../given/token/built-in.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA } from "../given/token/variables.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { bareFunctor, type Functor } from "../typeclass/functor.js";
import { Semigroup, semigroupBy } from "../typeclass/semigroup.js";
import { bimap, both, left, right, type IorK } from "../data/values/ior.js";
import { alignIors, Ior, merge } from "../data/ior.js";
import { bareEither } from "../data/values/either.js";

/** A container that zips with another and drops nothing: each position has the left value, the right, or both. */
export interface Align<in out F extends Kind> extends Functor<F> {
  /**
   * Pairs the values by position or key. Each `Ior` is `Left` where only `fa` has one, and `Right` where only `fb` has.
   */
  readonly align: <A, B>(fa: Apply<F, A>, fb: Apply<F, B>) => Apply<F, Ior<A, B>>;
  /** As `align`, and then maps each position with `f`. */
  readonly alignWith: <A, B, C>(fa: Apply<F, A>, fb: Apply<F, B>, f: (sides: Ior<A, B>) => C) => Apply<F, C>;
  /** As `align`, with `None` for a side that is missing. */
  readonly padZip: <A, B>(fa: Apply<F, A>, fb: Apply<F, B>) => Apply<F, readonly [Option<A>, Option<B>]>;
}

export interface AlignK extends Kind {
  readonly type: Align<Extract<this["arg"], Kind>>;
}

function make<F extends Kind>(minimal: Minimal<Align<F>, "map" | "align">): Align<F> {
  const whole: Align<F> = complete(minimal, ["map", "align"], {
    alignWith: <A, B, C>(fa: Apply<F, A>, fb: Apply<F, B>, f: (sides: Ior<A, B>) => C) =>
      whole.map<Ior<A, B>, C>(whole.align<A, B>(fa, fb), f),
    padZip: <A, B>(fa: Apply<F, A>, fb: Apply<F, B>) =>
      whole.alignWith<A, B, readonly [Option<A>, Option<B>]>(fa, fb, (sides) => [
        sides.swap().toOption(),
        sides.toOption(),
      ]),
  });
  return whole;
}

function alignArrays<A, B>(a: readonly A[], b: readonly B[]): Ior<A, B>[] {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, at) => {
    if (at >= a.length) return right(b[at]!);
    return at < b.length ? both(a[at]!, b[at]!) : left(a[at]!);
  });
}

/** The keys of `a` in their order, and then those that only `b` has. */
function alignEntries<Key, A, B>(a: Iterable<readonly [Key, A]>, b: Iterable<readonly [Key, B]>): Map<Key, Ior<A, B>> {
  const aligned = new Map<Key, Ior<A, B>>();
  for (const [key, value] of a) aligned.set(key, left(value));
  for (const [key, value] of b) {
    const earlier = aligned.get(key);
    aligned.set(key, earlier?.tag === "left" ? both(earlier.error, value) : right(value));
  }
  return aligned;
}

const id = make<IdK>({ map: (value, f) => f(value), align: both });

const arr = make<ArrayK>({ map: (items, f) => Array.from(items, (item) => f(item)), align: alignArrays });

const nonEmptyArr = make<NonEmptyArrK>({
  map: (items, f) => stillNonEmpty(arr.map(items, f)),
  align: (a, b) => stillNonEmpty(alignArrays(a, b)),
});

const option = make<OptionK>({
  map: (it, f) => (it.tag === "some" ? some(f(it.value)) : none),
  align: Ior.fromOptions,
});

// `Object.fromEntries` defines each field, so `__proto__` is an ordinary name.
const dict = make<DictK>({
  map: (record, f) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)])),
  align: (a, b) => Object.fromEntries(alignEntries(Object.entries(a), Object.entries(b))),
});

const mapOf = <Key>(): Align<NativeMapK<Key>> =>
  make<NativeMapK<Key>>({
    map: (map, f) => new Map(Array.from(map, ([key, value]) => [key, f(value)])),
    align: alignEntries,
  });

/** A failure counts as a missing side. Of two failures, the first is kept. */
const eitherOf = <E>(): Align<either.EitherK<E>> =>
  make<either.EitherK<E>>({
    map: (it, f) => (it.tag === "right" ? either.right(f(it.value)) : either.left(it.error)),
    align(a, b) {
      if (a.tag === "right") return either.right(b.tag === "right" ? both(a.value, b.value) : left(a.value));
      return b.tag === "right" ? either.right(right(b.value)) : either.left(a.error);
    },
  });

/** A failure counts as a missing side. Of two failures, all errors are kept. */
const validated = <E>(): Align<ValidatedK<E>> =>
  make<ValidatedK<E>>({
    map: (it, f) => (it.tag === "valid" ? valid(f(it.value)) : invalidAll(it.errors)),
    align(a, b) {
      if (a.tag === "valid") return valid(b.tag === "valid" ? both(a.value, b.value) : left(a.value));
      return b.tag === "valid" ? valid(right(b.value)) : invalidAll<E>([...a.errors, ...b.errors]);
    },
  });

const ior = <E>(errors: Semigroup<E>): Align<IorK<E>> =>
  make<IorK<E>>({
    map: (it, f) => bimap(it, (error) => error, f),
    align: (a, b) => alignIors(errors, a, b, (sides) => sides),
  });

const constant = <C>(semigroup: Semigroup<C>): Align<ConstK<C>> =>
  make<ConstK<C>>({ map: (value) => value, align: (a, b) => semigroup.combine(a, b) });

const token = builder("<Align>")
  .extends(bareFunctor)
  .ofKind<AlignK>()
  .with((Self) => [
    given(Self(Id), id),
    given(Self(bareArr), arr),
    given(Self(bareNonEmptyArr), nonEmptyArr),
    given(Self(bareOption), option),
    given(Self(bareDict), dict),
    rule(Self(bareMapOf(varA)), [], mapOf),
    rule(Self(bareEither(varA)), [], eitherOf),
    rule(Self(bareValidated(varA)), [], validated),
    rule(Self(Ior(varA)), [Semigroup(varA)], ior),
    rule(Self(Const(varA)), [Semigroup(varA)], constant),
  ]);

export interface AlignCompanion extends Named<typeof token> {
  /** Builds an instance from `map` and `align`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<Align<F>, "map" | "align">) => Align<F>;
  /** Combines position by position, and keeps a value that only one side has. */
  readonly semigroup: <F extends Kind, A>(align: Align<F>, inner: Semigroup<A>) => Semigroup<Apply<F, A>>;
}

/**
 * The typeclass for zipping two containers of different sizes. It has instances for `Arr`, `NonEmptyArr`, `Dict`,
 * `MapOf`, `Option`, `Either`, `Validated`, `Ior`, `Const` and `Id`.
 *
 * @example
 * summon(Align(Arr)).align([1, 2], ["a"]); // => [ Ior.Both(1, 'a'), Ior.Left(2) ]
 */
export const Align: AlignCompanion = companion<AlignCompanion, typeof token>(token, {
  make,
  semigroup: <F extends Kind, A>(align: Align<F>, inner: Semigroup<A>) =>
    semigroupBy<Apply<F, A>>((a, b) => align.alignWith<A, A, A>(a, b, (sides) => merge(inner, sides))),
});
