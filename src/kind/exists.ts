// An existential is a value that will call any function that works for every type.
import { requireFunction } from "../support/arguments.js";
import type { Apply, Kind } from "./kind.js";
import type { Apply2, Kind2 } from "./kind2.js";
import type { Wildcard } from "./wildcard.js";

/** `F[A] forSome { type A <: Bound }`. */
export interface Exists<in out F extends Kind, in out Bound = unknown> {
  /** The content, for reading what needs no name for the hidden type. */
  readonly value: Wildcard<F, Bound>;
  /** Names the hidden type for the length of one callback. Each callback gets a name of its own. */
  readonly open: <R>(use: <A extends Bound>(value: Apply<F, A>) => R) => R;
}

/** How the second hidden type stands to the first. */
export type Relation = "unrelated" | "subtype";

type Related<How extends Relation, A> = { unrelated: unknown; subtype: A }[How];

/** `F[A, B] forSome { type A <: Bound; type B }`, or with `"subtype"`, `type B <: A`. */
export interface Exists2<in out F extends Kind2, in out How extends Relation = "unrelated", in out Bound = unknown> {
  readonly open: <R>(use: <A extends Bound, B extends Related<How, A>>(value: Apply2<F, A, B>) => R) => R;
}

export interface ExistsCompanion {
  /**
   * Takes the kind, and gives the function that hides a value's type.
   *
   * @example
   * const hide = Exists.pack<ArrayK>();
   * [hide([1, 2]), hide(["a"])].map((list) => list.open((items) => items.length)); // => [ 2, 1 ]
   */
  readonly pack: <F extends Kind, Bound = unknown>() => <A extends Bound>(value: Apply<F, A>) => Exists<F, Bound>;
  readonly pack2: <F extends Kind2, How extends Relation = "unrelated", Bound = unknown>() => <
    A extends Bound,
    B extends Related<How, A>,
  >(
    value: Apply2<F, A, B>,
  ) => Exists2<F, How, Bound>;
}

function hide<T>(value: T): { readonly value: T; readonly open: <R>(use: (value: T) => R) => R } {
  return Object.freeze({ value, open: <R>(use: (value: T) => R) => (requireFunction("use", use), use(value)) });
}

// Cast boundary: `open` needs none, but the checker cannot see that every `F[A]` may be read as `F[?]`.
export const Exists = { pack: () => hide, pack2: () => hide } as ExistsCompanion;
