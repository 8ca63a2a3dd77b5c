// Tokens for type constructors. A typeclass is one too: `Show` takes a type, and `Monad` a constructor.
import type { Apply, Kind, Probe } from "../../kind/kind.js";
import type { Apply2, Kind2 } from "../../kind/kind2.js";
import type { Invariant } from "../../kind/markers.js";
import type { Listed, RuleList } from "./rule.js";
import type { ArgumentOf } from "./defaults.js";
import { checkName, define } from "./define.js";
import { nodeOf, type Sort, type TokenNode } from "./node.js";
import type { Applied, AppliedKind, Argument, OneKind, Skolem, SkolemK, Term, TypeToken } from "./term.js";
import type { Allowed, Companion } from "./token.js";
import type { TypeOf } from "../../kind/type-of.js";

/** What every constructor's token has. `Ancestors` names the classes that its instances answer for. */
export interface Head<in out Name extends string, in out F, in out Rules, in out Ancestors> extends Companion<
  Name,
  Rules
> {
  readonly "~kind": F;
  readonly "~exactKind": Invariant<F>;
  readonly "~ancestors": Ancestors;
}

/**
 * `C[_]`, such as `Arr` or `Show`.
 *
 * @inferred
 */
export interface Constructor<
  in out Name extends string,
  in out F extends Kind,
  in out Rules extends unknown[] = [],
  in out Ancestors = never,
> extends Head<Name, F, Rules, Ancestors> {
  <X extends TypeToken<TypeOf<X>> & ArgumentOf<Name>>(arg: Argument<X>): Applied<this, [X]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Constructor<Name, F, [], Ancestors>) => Listed<Own>,
  ): Constructor<Name, F, [...Rules, ...Own], Ancestors>;
}

/**
 * `C[_, _]`, such as `Either`. With one argument, it is the constructor that has its first type fixed.
 *
 * @inferred
 */
export interface Constructor2<
  in out Name extends string,
  in out F extends Kind2,
  in out Rules extends unknown[] = [],
  in out Ancestors = never,
> extends Head<Name, F, Rules, Ancestors> {
  <X extends TypeToken<TypeOf<X>>>(first: Argument<X>): AppliedKind<this, [X]>;
  <X extends TypeToken<TypeOf<X>> & ArgumentOf<Name>, Y extends TypeToken<TypeOf<Y>> & ArgumentOf<Name>>(
    first: Argument<X>,
    second: Argument<Y>,
  ): Applied<this, [X, Y]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Constructor2<Name, F, [], Ancestors>) => Listed<Own>,
  ): Constructor2<Name, F, [...Rules, ...Own], Ancestors>;
}

/**
 * `C[F[_]]`, such as `Monad`. With `Kind2` as its `Arg`, it is `C[F[_, _]]`.
 *
 * @inferred
 */
export interface Higher<
  in out Name extends string,
  in out F extends Kind,
  in out Rules extends unknown[] = [],
  in out Ancestors = never,
  in out Arg = Kind,
> extends Head<Name, F, Rules, Ancestors> {
  <X extends OneKind<X, Arg>>(arg: X): Applied<this, [X]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Higher<Name, F, [], Ancestors, Arg>) => Listed<Own>,
  ): Higher<Name, F, [...Rules, ...Own], Ancestors, Arg>;
}

/**
 * `C[F[_], _]`, such as `MonadError`.
 *
 * @inferred
 */
export interface Higher2<
  in out Name extends string,
  in out F extends Kind2,
  in out Rules extends unknown[] = [],
  in out Ancestors = never,
> extends Head<Name, F, Rules, Ancestors> {
  <X extends OneKind<X, Kind>, Y extends TypeToken<TypeOf<Y>>>(first: X, second: Y): Applied<this, [X, Y]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Higher2<Name, F, [], Ancestors>) => Listed<Own>,
  ): Higher2<Name, F, [...Rules, ...Own], Ancestors>;
}

/**
 * The token of a constructor that makes a constructor from another, such as `OptionT`: `OptionT(Task)` is a constructor.
 *
 * @inferred
 */
export interface Transformer<
  in out Name extends string,
  in out T extends Kind,
  in out Rules extends unknown[] = [],
> extends Head<Name, T, Rules, never> {
  <Base extends OneKind<Base, Kind>>(base: Base): AppliedKind<this, [Base]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Transformer<Name, T>) => Listed<Own>,
  ): Transformer<Name, T, [...Rules, ...Own]>;
}

/**
 * As `Transformer`, with a type of its own, such as an error or a state: `EitherT(Task, Str)` is a constructor.
 *
 * @inferred
 */
export interface Transformer2<
  in out Name extends string,
  in out T extends Kind2,
  in out Rules extends unknown[] = [],
> extends Head<Name, T, Rules, never> {
  <Base extends OneKind<Base, Kind>, X extends TypeToken<TypeOf<X>>>(base: Base, own: X): AppliedKind<this, [Base, X]>;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Transformer2<Name, T>) => Listed<Own>,
  ): Transformer2<Name, T, [...Rules, ...Own]>;
}

interface Parent extends Term {
  readonly "~kind": unknown;
  readonly "~ancestors": string;
}

type AncestorsOf<Parents extends readonly Parent[]> = Parents[number]["~name" | "~ancestors"];

/** A class at arguments that it knows nothing about. */
type Sample<F, Arg> = F extends Kind ? Apply<F, Arg> : F extends Kind2 ? Apply2<F, Arg, Skolem<"second">> : never;

/** Used as the `this` type of `of`, so that the compiler's error quotes the message. */
type Inherits<F, Parents extends readonly Parent[], Arg> = false extends {
  [I in keyof Parents]: [Sample<F, Arg>] extends [Sample<Parents[I]["~kind"], Arg>] ? true : false;
}[number]
  ? "A subclass's instances must be instances of each of its parents"
  : unknown;

/** Used as the `this` type of `ofTransformer`, so that the compiler's error quotes the message. */
type GivesKind<Result, Parents> = Parents extends []
  ? [Result] extends [Kind]
    ? unknown
    : "A transformer's kind must give a kind, not a type"
  : "A transformer is not a class, so it has no parents";

/**
 * A constructor that has its name, and waits for its kind.
 *
 * @inferred
 */
export interface ConstructorBuilder<Name extends string, Parents extends readonly Parent[] = []> {
  /** Lets this class's instances answer for its parents too. */
  extends<More extends [Parent, ...Parent[]]>(...parents: More): ConstructorBuilder<Name, [...Parents, ...More]>;
  /** For a constructor or a class of one type, such as `Arr` or `Show`. `F` gets that type as its `arg`. */
  of<F extends Kind>(this: Inherits<F, Parents, Probe>): Constructor<Name, F, [], AncestorsOf<Parents>>;
  /** For a constructor or a class of two types, such as `Either` or `Convert`. */
  of2<F extends Kind2>(this: Inherits<F, Parents, Probe>): Constructor2<Name, F, [], AncestorsOf<Parents>>;
  /** `F` gets the argument's kind as its `arg`. */
  ofKind<F extends Kind, Arg extends Kind | Kind2 = Kind>(
    this: Inherits<F, Parents, SkolemK<"F">>,
  ): Higher<Name, F, [], AncestorsOf<Parents>, Arg>;
  /**
   * For a class of a constructor and a type, as `MonadError` is. `F` gets the kind as `arg1`, and the type as `arg2`.
   */
  ofKindAndType<F extends Kind2>(this: Inherits<F, Parents, SkolemK<"F">>): Higher2<Name, F, [], AncestorsOf<Parents>>;
  /** For a constructor that makes a constructor, as `OptionT` does. `T` gets the base's kind as its `arg`, and gives a kind. */
  ofTransformer<T extends Kind>(this: GivesKind<Sample<T, SkolemK<"F">>, Parents>): Transformer<Name, T>;
  /** As `ofTransformer`, with a type of its own, as `EitherT` has. `T` gets the base's kind, and then that type. */
  ofTransformer2<T extends Kind2>(this: GivesKind<Sample<T, SkolemK<"F">>, Parents>): Transformer2<Name, T>;
}

/** As `typeConstructor`, with no check of the name, so that the package's own tokens can take reserved ones. */
export function builder<Name extends string, Parents extends readonly Parent[] = []>(
  name: Name,
  ancestors: readonly TokenNode[] = [],
): ConstructorBuilder<Name, Parents> {
  const taking =
    (takes: Sort[], gives: Sort = "type") =>
    <Token>() =>
      define<Token>({ name, takes, ancestors, gives });
  return {
    extends: (...parents) => {
      const nodes = parents.map((parent, at) => nodeOf(`parents[${at}]`, parent, "kind"));
      return builder(name, [...ancestors, ...nodes.flatMap((node) => [node, ...(node.definition.ancestors ?? [])])]);
    },
    of: taking(["type"]),
    of2: taking(["type", "type"]),
    ofKind: taking(["kind"]),
    ofKindAndType: taking(["kind", "type"]),
    ofTransformer: taking(["kind"], "kind"),
    ofTransformer2: taking(["kind", "type"], "kind"),
  };
}

/**
 * A token for a type constructor, which is also how a typeclass is declared.
 *
 * @example
 * interface Size<A> {
 *   readonly size: (value: A) => number;
 * }
 * interface SizeK extends Kind {
 *   readonly type: Size<this["arg"]>;
 * }
 * const Size = typeConstructor("Size")
 *   .of<SizeK>()
 *   .with((Size) => [given(Size(Str), { size: (text) => text.length })]);
 * summon(Size(Str)).size("four"); // => 4
 */
export function typeConstructor<const Name extends string>(name: Name & Allowed<Name>): ConstructorBuilder<Name> {
  return builder<Name>(checkName(name));
}
