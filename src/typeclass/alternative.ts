import { typeConstructor } from "../given/constructor.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { Applicative, composeApplicatives, makeApplicative } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import { MonoidK } from "./monoid-k.js";

/** An applicative with choice and failure, as a parser has. */
export interface Alternative<in out F extends Kind> extends Applicative<F>, MonoidK<F> {}

export interface AlternativeK extends Kind {
  readonly type: Alternative<Extract<this["arg"], Kind>>;
}

export function makeAlternative<F extends Kind>(
  minimal: Minimal<Alternative<F>, "pure" | "map2" | "combineK" | "emptyK">,
): Alternative<F> {
  return complete(minimal, ["combineK", "emptyK"], { ...makeApplicative<F>(minimal) });
}

const token = typeConstructor("Alternative").extends(Applicative, MonoidK).ofKind<AlternativeK>();

export interface AlternativeCompanion extends Named<typeof token> {
  readonly make: <F extends Kind>(
    minimal: Minimal<Alternative<F>, "pure" | "map2" | "combineK" | "emptyK">,
  ) => Alternative<F>;
  /** Goes on only where the condition holds. */
  readonly guard: <F extends Kind>(alternative: Alternative<F>, condition: boolean) => Apply<F, void>;
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Alternative<F>,
    inner: Applicative<G>,
  ) => Alternative<ComposeK<F, G>>;
}

export const Alternative: AlternativeCompanion = companion<AlternativeCompanion, typeof token>(token, {
  make: makeAlternative,
  guard: (alternative, condition) => (condition ? alternative.pure<void>(undefined) : alternative.emptyK<void>()),
  compose: <F extends Kind, G extends Kind>(outer: Alternative<F>, inner: Applicative<G>) =>
    Object.freeze({ ...composeApplicatives(outer, inner), ...MonoidK.compose<F, G>(outer) }),
});
