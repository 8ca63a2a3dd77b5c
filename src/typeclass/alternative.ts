import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { bareApplicative, composeApplicatives, makeApplicative, type Applicative } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareMonoidK, MonoidK } from "./monoid-k.js";

/**
 * An applicative with a choice between effects (`combineK`) and an effect that fails (`emptyK`), as a parser has.
 *
 * @example
 * const { combineK, emptyK, pure } = summon(Alternative(Option));
 * combineK(emptyK<number>(), pure(8080)); // => Some(8080)
 */
export interface Alternative<in out F extends Kind> extends Applicative<F>, MonoidK<F> {}

export interface AlternativeK extends Kind {
  readonly type: Alternative<Extract<this["arg"], Kind>>;
}

export function makeAlternative<F extends Kind>(
  minimal: Minimal<Alternative<F>, "pure" | "map2" | "combineK" | "emptyK">,
): Alternative<F> {
  return complete(minimal, ["combineK", "emptyK"], { ...makeApplicative<F>(minimal) });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareAlternative = builtIn(
  typeConstructor("Alternative").extends(bareApplicative, bareMonoidK).ofKind<AlternativeK>(),
);

export interface AlternativeCompanion extends Named<typeof bareAlternative> {
  /** Builds an instance from `pure`, `map2`, `combineK` and `emptyK`, and derives the other operations. */
  readonly make: <F extends Kind>(
    minimal: Minimal<Alternative<F>, "pure" | "map2" | "combineK" | "emptyK">,
  ) => Alternative<F>;
  /** `pure(undefined)` if the condition holds, and otherwise `emptyK()`, which ends that branch. */
  readonly guard: <F extends Kind>(alternative: Alternative<F>, condition: boolean) => Apply<F, void>;
  /** The instance for `F<G<A>>`. Choice and failure are those of `F`. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Alternative<F>,
    inner: Applicative<G>,
  ) => Alternative<ComposeK<F, G>>;
}

export const Alternative: AlternativeCompanion = /* @__PURE__ */ companion<
  AlternativeCompanion,
  typeof bareAlternative
>(bareAlternative, {
  make: makeAlternative,
  guard: (alternative, condition) => (condition ? alternative.pure<void>(undefined) : alternative.emptyK<void>()),
  compose: <F extends Kind, G extends Kind>(outer: Alternative<F>, inner: Applicative<G>) =>
    Object.freeze({ ...composeApplicatives(outer, inner), ...MonoidK.compose<F, G>(outer) }),
});
