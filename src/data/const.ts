import { typeConstructor } from "../given/token/constructor.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ConstK } from "../kind/combinators.js";
import type { Kind2 } from "../kind/kind2.js";
import { bareApplicative, makeApplicative, type Applicative } from "../typeclass/applicative.js";
import { bareBifunctor, Bifunctor } from "../typeclass/bifunctor.js";
import { ContravariantFunctor } from "../typeclass/contravariant-functor.js";
import { Eq } from "../typeclass/eq.js";
import { Hash } from "../typeclass/hash.js";
import { Monoid } from "../typeclass/monoid.js";
import { Ord } from "../typeclass/ord.js";
import { bareSemiApplicative, makeSemiApplicative, type SemiApplicative } from "../typeclass/semi-applicative.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { Show } from "../typeclass/show.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { varA, varB } from "../given/token/variables.js";

/**
 * Just a `C`, with a type parameter that it ignores. Mapping over it changes nothing.
 *
 * @example
 * Arr.traversable.traverse(Const.applicative(Num.monoid), ["ab", "c"], (text) => text.length); // => 3
 */
export type Const<C, _A> = C;

/** `Apply2<ConstK2, C, A>` is `C`. */
export interface ConstK2 extends Kind2 {
  readonly type: this["arg1"];
}

const same = <A>(value: A): A => value;

const traversable = <C>(): Traversable<ConstK<C>> =>
  makeTraversable<ConstK<C>>({ traverse: (outer, value) => outer.pure(value) });

const contravariantFunctor = <C>(): ContravariantFunctor<ConstK<C>> =>
  ContravariantFunctor.make<ConstK<C>>({ contramap: same });

const semiApplicative = <C>(semigroup: Semigroup<C>): SemiApplicative<ConstK<C>> =>
  makeSemiApplicative<ConstK<C>>({ map: same, map2: (a, b) => semigroup.combine(a, b) });

const applicative = <C>(monoid: Monoid<C>): Applicative<ConstK<C>> =>
  makeApplicative<ConstK<C>>({ ...semiApplicative(monoid), pure: () => monoid.empty });

const bifunctor = Bifunctor.make<ConstK2>({ bimap: (value, first) => first(value) });

const token = typeConstructor("Const")
  .of2<ConstK2>()
  .with((Self) => [
    rule(Eq(Self(varA, varB)), [Eq(varA)], same),
    rule(Ord(Self(varA, varB)), [Ord(varA)], same),
    rule(Hash(Self(varA, varB)), [Hash(varA)], same),
    rule(Show(Self(varA, varB)), [Show(varA)], same),
    rule(bareTraversable(Self(varA)), [], traversable),
    rule(ContravariantFunctor(Self(varA)), [], contravariantFunctor),
    rule(bareSemiApplicative(Self(varA)), [Semigroup(varA)], semiApplicative),
    rule(bareApplicative(Self(varA)), [Monoid(varA)], applicative),
    given(bareBifunctor(Self), bifunctor),
  ]);

/** A `Const` holds no `A`, so it has both `map` and `contramap`. */
export interface ConstCompanion extends Named<typeof token> {
  /** `contramap` gives back the same `C`, and never calls its function. */
  readonly contravariantFunctor: <C>() => ContravariantFunctor<ConstK<C>>;
  /** There is no `A` to visit, so `traverse` runs no effect. */
  readonly traversable: <C>() => Traversable<ConstK<C>>;
  /** `map2` combines the two `C`s by the semigroup, and never calls its function. */
  readonly semiApplicative: <C>(semigroup: Semigroup<C>) => SemiApplicative<ConstK<C>>;
  /** Combines the `C`s by the monoid, so `traverse` with it is `foldMap`. */
  readonly applicative: <C>(monoid: Monoid<C>) => Applicative<ConstK<C>>;
  /** `bimap` changes the `C` by its first function, and never calls the second. */
  readonly bifunctor: Bifunctor<ConstK2>;
}

export const Const: ConstCompanion = companion<ConstCompanion, typeof token>(token, {
  contravariantFunctor,
  traversable,
  semiApplicative,
  applicative,
  bifunctor,
});
