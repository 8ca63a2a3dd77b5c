// Named tokens. Each is a companion: it can carry givens, which the search finds with no import.
// In `with`, the type of `self` has no givens yet, so nothing is circular. The search puts the owner back.
import type { Invariant } from "../../kind/markers.js";
import type { Index } from "./filing.js";
import type { Listed, RuleList } from "./rule.js";
import { checkName, define, redefine } from "./define.js";
import type { KindToken, OneToken, Skolem, SkolemK, TypeToken } from "./term.js";
import { nodeOf } from "./node.js";
import { requireFunction } from "../../support/arguments.js";

export interface Companion<in out Name extends string, in out Rules> {
  readonly "~name": Name;
  readonly "~args": [];
  readonly "~givens": Index<Rules>;
}

/** The names of variables and of the hole are reserved. */
export type Allowed<Name> = Name extends `?${string}` | `${string}<${string}` | "_" | ""
  ? "This name is reserved"
  : Name;

/**
 * The token of a type that has no parts.
 *
 * @inferred
 */
export interface Leaf<in out Name extends string, in out A, in out Rules extends unknown[] = []> extends Companion<
  Name,
  Rules
> {
  readonly "~type": Invariant<A>;
  readonly "~form": never;
  /** Gives the type its own instances. */
  with<Own extends RuleList>(givens: (self: Leaf<Name, A>) => Listed<Own>): Leaf<Name, A, [...Rules, ...Own]>;
  /** Lets the supertype's instances of a contravariant class, such as `Show`, serve this type. */
  subtypeOf<Super extends OneToken<Super>>(
    this: Leaf<Name, A>,
    supertype: Super & Above<A, Super>,
  ): Subtype<Name, A, Super>;
}

type Above<A, Super> = [Super] extends [TypeToken<infer B>]
  ? [A] extends [B]
    ? unknown
    : "This is not a supertype"
  : never;

/**
 * The token of a type with a declared supertype.
 *
 * @inferred
 */
export interface Subtype<
  in out Name extends string,
  in out A,
  in out Super,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<A>;
  readonly "~form": "subtype";
  readonly "~supertype": Super;
  /** A copy of this token that carries its own givens, which the search finds with no scope. */
  with<Own extends RuleList>(
    givens: (self: Subtype<Name, A, Super>) => Listed<Own>,
  ): Subtype<Name, A, Super, [...Rules, ...Own]>;
}

function subtypeOf(this: object, supertype: unknown): object {
  return redefine(this, () => ({ supertype: nodeOf("supertype", supertype, "type") }));
}

export function leaf<Name extends string, A>(name: string): Leaf<Name, A> {
  return define({ name, members: { subtypeOf } });
}

/**
 * A token for any type. Keep names unique: the checker tells tokens apart by name, and where it confuses
 * two, the search throws.
 *
 * @example
 * interface Email {
 *   readonly address: string;
 * }
 * const Email = typeToken("Email")
 *   .of<Email>()
 *   .with((Email) => [given(Show(Email), { show: (email) => email.address })]);
 * summon(Show(Arr(Email))).show([{ address: "ada@example.org" }]); // => '[ada@example.org]'
 */
export function typeToken<const Name extends string>(name: Name & Allowed<Name>): { of<A>(): Leaf<Name, A> } {
  checkName(name);
  return { of: () => leaf(name) };
}

/** What a constructor makes: an instance, or the primitive for `String`, `Number` and their like. */
export type Constructed<C> = C extends
  StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor | SymbolConstructor
  ? ReturnType<C>
  : C extends abstract new (...args: never) => infer Instance
    ? Instance
    : C extends { readonly prototype: infer Instance }
      ? Instance
      : never;

/**
 * The token of a class or a native constructor. The checker cannot read a class's name, so it is given.
 *
 * @example
 * String(Arr(classToken("URL", URL))); // => 'Arr<URL>'
 */
export function classToken<const Name extends string, C extends { readonly prototype: unknown }>(
  name: Name & Allowed<Name>,
  constructor: C,
): Leaf<Name, Constructed<C>> {
  requireFunction("constructor", constructor);
  return typeToken<Name>(name).of();
}

/**
 * A variable of a rule. Variables with one name are one variable.
 *
 * @inferred
 */
export interface Variable<in out Name extends string>
  extends Companion<`?${Name}`, []>, Pick<TypeToken<Skolem<Name>>, "~type"> {}

/** Stands for every type in a rule, which is then checked for a type that it knows nothing about. */
export function variable<const Name extends string>(name: Name): Variable<Name> {
  return define({ name: `?${checkName(name)}` });
}

/**
 * A variable of a rule that stands for a constructor.
 *
 * @inferred
 */
export interface KindVariable<in out Name extends string>
  extends Companion<`?${Name}`, []>, Pick<KindToken<SkolemK<Name>>, "~kind" | "~exactKind"> {}

/** Stands for every constructor in a rule, such as the `F` of `Monad(F)`. */
export function kindVariable<const Name extends string>(name: Name): KindVariable<Name> {
  return define({ name: `?${checkName(name)}`, gives: "kind" });
}

/** The type of `hole`. */
export interface Hole extends Companion<"_", []> {
  readonly "~type": Invariant<unknown>;
}

/** An argument that the search is to find: the `Out` of the Aux pattern. Some other argument must be known. */
export const hole: Hole = /* @__PURE__ */ define({ name: "_" });
