import type { Apply, Kind } from "./kind.js";

/**
 * A type that no value has. Unlike `never`, it does not vanish from an intersection or a union.
 *
 * @inferred
 */
export interface Hidden {
  readonly "~hidden": true;
}

/**
 * `F` of some unknown type, Scala's `F[? <: UpperBound]`. What you read from it is an `UpperBound`, and nothing
 * can be written to it. A key from `map.keys()` is a `Wildcard<KeyK>`: `get` and `delete` take it, and `set` does not.
 */
export type Wildcard<F extends Kind, UpperBound = unknown> =
  // Reading from this union gives an `UpperBound`. A write must fit every member, and so must fit `never`.
  | Apply<F, UpperBound>
  | Apply<F, never>
  // Narrowing drops the members that cannot pass a test, and `F<UpperBound>` left alone would accept writes. So the
  // next member survives a test such as `!== undefined`, and the last one survives `===`.
  | Apply<F, UpperBound & Hidden>
  | IfInvariant<F, MatchesEvery<F, UpperBound>>;

/**
 * `T` for an invariant `F`, and otherwise `never`. It is a table look-up, because that also resolves for a type
 * parameter, by its bound, where a conditional type would be deferred.
 */
type IfInvariant<F extends Kind, T> = { yes: never; no: { yes: never; no: T }[F["narrows"]] }[F["widens"]];

/** A type that survives narrowing by `=== someFOfA`, for every `A`, and is not assignable to `F<UpperBound>`. */
type MatchesEvery<F extends Kind, UpperBound> = F["shape"] extends { readonly "~type": unknown }
  ? // A key: `Key<unknown>` without the `"~type"` field from which `set` infers its `A`.
    Omit<Apply<F, UpperBound>, "~type"> & { readonly "~type": unknown }
  : // Any other type must stay an `F`, since its private fields or its call signature may be needed.
    Apply<F, UpperBound & AnyValue> | (Apply<F, UpperBound & Hidden> & FieldsUnknown<Apply<F, UpperBound>>);

/** The same values as `unknown`, but as a union, which the checker does not simplify away. */
type AnyValue = string | number | bigint | boolean | symbol | object | null | undefined;

/** `{ a: A }` gives `{ a: unknown }`, which survives `===` with any `F<A>` whose fields are all public. */
type FieldsUnknown<T> = T extends readonly unknown[] ? unknown : { readonly [Name in keyof T]: unknown };
