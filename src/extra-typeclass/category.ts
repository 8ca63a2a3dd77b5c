import { Fn } from "../data/fn.js";
import { Reader, type ReaderK2 } from "../data/reader.js";
import type { FnK2 } from "../kind/containers.js";
import type { Kind } from "../kind/kind.js";
import type { Apply2, Kind2 } from "../kind/kind2.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { chainFunctions } from "./compose-functions.js";

/** A function-like type: an `F<A, B>` is a step from an `A` to a `B`, and steps can be joined end to end. */
export interface Category<in out F extends Kind2> {
  /** The step that changes nothing. */
  readonly id: <A>() => Apply2<F, A, A>;
  /** `second` after `first`, in the order of `second(first(x))`. */
  readonly compose: <A, B, C>(second: Apply2<F, B, C>, first: Apply2<F, A, B>) => Apply2<F, A, C>;
  /** `first`, and then `second`. */
  readonly andThen: <A, B, C>(first: Apply2<F, A, B>, second: Apply2<F, B, C>) => Apply2<F, A, C>;
}

export interface CategoryK extends Kind {
  readonly type: Category<Extract<this["arg"], Kind2>>;
}

export function makeCategory<F extends Kind2>(minimal: Minimal<Category<F>, "id" | "compose">): Category<F> {
  const whole: Category<F> = complete(minimal, ["id", "compose"], {
    andThen: <A, B, C>(first: Apply2<F, A, B>, second: Apply2<F, B, C>) => whole.compose<A, B, C>(second, first),
  });
  return whole;
}

export const fnCategory: Category<FnK2> = makeCategory<FnK2>({
  id: () => (input) => input,
  compose: (second, first) => chainFunctions(first, second),
});

export const readerCategory: Category<ReaderK2> = makeCategory<ReaderK2>({
  id: Reader.ask,
  compose: <A, B, C>(second: Reader<B, C>, first: Reader<A, B>) =>
    first.flatMap((middle) => second.local<A>(() => middle)),
});

const token = builder("<Category>")
  .ofKind<CategoryK, Kind2>()
  .with((Self) => [given(Self(Fn), fnCategory), given(Self(Reader), readerCategory)]);

export interface CategoryCompanion extends Named<typeof token> {
  /** Builds an instance from `id` and `compose`. */
  readonly make: <F extends Kind2>(minimal: Minimal<Category<F>, "id" | "compose">) => Category<F>;
}

/**
 * The typeclass for composing function-like steps. It has instances for `Fn` and `Reader`, whose chains may have any
 * length without overflowing the stack.
 *
 * @example
 * summon(Category(Fn)).andThen((text: string) => text.length, Math.sqrt)("four"); // => 2
 */
export const Category: CategoryCompanion = companion<CategoryCompanion, typeof token>(token, { make: makeCategory });
