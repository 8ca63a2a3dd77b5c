// Scala's context bound, `[T: Decoder]`: a token, with the compile-time proof that it has some classes.
import type { Kind } from "../../../kind/kind.js";
import type { Applied, Term } from "../../token/term.js";
import type { HasHole } from "./match.js";
import type { KnownToHave } from "./stand-in.js";
import type { Why } from "./summon.js";
import type { TypeOf } from "../../../kind/type-of.js";

/** The token of a class of types, such as `Decoder`. */
export type ClassOfTypes = Term & { readonly "~kind": Kind };

/**
 * The error for each class of the union that `T` lacks in the scope `S`, or `never`.
 * `Lacks<Eq | Show, Email, undefined>` is `"No given Eq<Email>" | "No given Show<Email>"`.
 */
export type Lacks<Class, T extends Term, S> = Class extends Term ? Why<Applied<Class, [T]>, S> | NotAType<T> : never;

/** The search takes a constructor or a hole, but `summonFor` types its result by the token, which must be one type. */
type NotAType<T extends Term> = "~kind" extends keyof T
  ? "Having takes the token of a type: for a constructor, take the instance as a parameter"
  : string extends T["~name"]
    ? never
    : HasHole<T> extends true
      ? "Having takes no token with a hole"
      : never;

/**
 * The type of a parameter that takes only a token with an instance of `Class`, or of each class in a union.
 * A missing one is an error at the call. `summonFor` gets the instance. `S` is the scope's type, if there is one.
 *
 * @example
 * const parse = <T extends Term>(token: Having<typeof Decoder, T>, input: unknown) =>
 *   summonFor(Decoder, token).decode(input);
 * parse(Arr(Int), [1, 2]); // => Right([ 1, 2 ])
 */
export type Having<Class extends Term, T extends Term, S = undefined> = Unless<Lacks<Class, T, S>, T> &
  Proven<Class, T, S> &
  Presenting<T, Class, TypeOf<T>, S>;

/** `T` where there is no error, and otherwise the error, which no token fits. */
export type Unless<Errors, T> = [Errors] extends [infer Message]
  ? [Message] extends [never]
    ? T
    : NoInfer<Message>
  : never;

/**
 * `unknown` for a real token. Inside a generic function, where `T` is not known, it stays unresolved, and the
 * compiler compares its branches: so a bound serves where fewer classes are asked for, in the same scope only.
 */
type Proven<Class, T, S> = [T] extends [never] ? (typeclass: Class, scope: S) => S : unknown;

/**
 * `unknown` for a real token. In a generic function it stays unresolved, and its bound is this type with `Term` for `T`.
 * That is the first branch, in which `A` is still `TypeOf<T>`, and a constructor infers its argument from it.
 */
type Presenting<T extends Term, Class extends Term, A, S> = T extends unknown
  ? string extends T["~name"]
    ? { readonly "~presents": KnownToHave<Class, A, S> }
    : unknown
  : never;
