import type { Apply, Kind } from "./kind.js";

/** A type that no value has, and that the checker does not know to be empty. */
export interface Hidden {
  readonly "~hidden": true;
}

/**
 * `F` of some unknown type, Scala's `F[? <: UpperBound]`. What you read from it is an `UpperBound`, and nothing
 * can be written to it. A key from `map.keys()` is a `Wildcard<KeyK>`: `get` and `delete` take it, and `set` does not.
 */
export type Wildcard<F extends Kind, UpperBound = unknown> =
  // A read from this union gives an `UpperBound`, and a write must fit `never`.
  | Apply<F, UpperBound>
  | Apply<F, never>
  // A check drops the members that cannot pass it, and `F<UpperBound>` left alone would accept writes.
  // The first of these stays beside it after a check such as `!== undefined`, and the second after `===`.
  | Apply<F, UpperBound & Hidden>
  | IfInvariant<F, MatchesEvery<F, UpperBound>>;

/** `T`, or `never` where `F` is covariant or contravariant. Unlike a conditional type, it also goes by the bound of a generic `F`. */
type IfInvariant<F extends Kind, T> = { yes: never; no: { yes: never; no: T }[F["narrows"]] }[F["widens"]];

/** A type that the checker lets equal any `F<A>`, though it is not assignable to `F<UpperBound>`. */
type MatchesEvery<F extends Kind, UpperBound> = F["shape"] extends { readonly "~type": unknown }
  ? // A key: `Key<unknown>` without the phantom that a write goes by.
    Omit<Apply<F, UpperBound>, "~type"> & { readonly "~type": unknown }
  : // Any other type must stay an `F`, since its private fields or its call signature may be needed.
    Apply<F, UpperBound & AnyValue> | (Apply<F, UpperBound & Hidden> & FieldsUnknown<Apply<F, UpperBound>>);

/** Every value, in a spelling that the checker does not take for `unknown`. */
type AnyValue = string | number | bigint | boolean | symbol | object | null | undefined;

/** `{ a: A }` gives `{ a: unknown }`, which may equal any `F<A>` whose fields are all public. */
type FieldsUnknown<T> = T extends readonly unknown[] ? unknown : { readonly [Name in keyof T]: unknown };
