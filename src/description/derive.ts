// Rules that apply to a type by its form, and not by its name.
import type { Option } from "../data/option.js";
import type { Apply, ContravariantKind, Kind } from "../kind/kind.js";
import { requireFunction } from "../support/arguments.js";
import { nodeOf, type Derivation } from "../token/node.js";
import { storeRule, type StoredRule } from "../token/stored-rule.js";
import type { Violation } from "./constraints.js";
import type { Default, ProductForm, SumForm } from "./shape.js";
import type { Applied, KindToken, Skolem, Term } from "../token/term.js";
import { variable, type Variable } from "../token/token.js";

/** The type being derived. It is abstract, so a derivation works for every type. */
export type Whole = Skolem<"whole">;

/** The type of a field. It is abstract, so a field's value goes only to that field's instance. */
export type Part = Skolem<"part">;

/**
 * Asks the scope that is deriving for another class at the type `A`, as `JsonSchema` asks for the `Encoder` of a
 * field with a default. The checker does not see this need, so the result is an `Option`.
 */
export type TrySummon<A> = <G extends Kind>(
  typeclass: KindToken<G> & ((arg: Variable<"whole">) => unknown),
) => Option<Apply<G, A>>;

/** One field of a product, with the instance that the search found for it. */
export interface Field<F extends Kind> {
  readonly name: string;
  /** Its name in JSON, which is `name` unless the struct renames it. */
  readonly wireName: string;
  /** Whether the field may be left out, which makes `get` give `undefined`. */
  readonly optional: boolean;
  /** What `withDefault` gave it, for an input that leaves it out. */
  readonly default: Default<Part> | undefined;
  readonly get: (whole: Whole) => Part;
  readonly instance: Apply<F, Part>;
  readonly trySummon: TrySummon<Part>;
}

/** What a derivation is told of every type, be it a product or a sum. */
interface Described {
  /** How its token prints, such as `Person` or `Page<Person>`. */
  readonly name: string;
  /** Whether it is a constructor with arguments, such as `optional(Str)`, and so has no name of its own. */
  readonly anonymous: boolean;
  /** The text for people that it was declared with. */
  readonly description: string | undefined;
  readonly trySummon: TrySummon<Whole>;
}

/** The product being derived: what sort it is, and how to make one. */
export type Product = ProductForm &
  Described & {
    /** Builds a value from one part for each field, in order. */
    readonly make: (parts: readonly Part[]) => Whole;
    /** Whether `make` would accept these parts. A refinement, a constraint or a class's constructor may not. */
    readonly allows: (parts: readonly Part[]) => boolean;
    /** Set for `constrain` and `refine`: what is wrong with their one part, or `undefined` if it passes. */
    readonly check: ((part: Part) => readonly Violation[] | undefined) | undefined;
  };

/** One case of a sum, with the instance that the search found for it. */
export interface Case<F extends Kind> {
  readonly name: string;
  readonly index: number;
  /** For the values of this case alone. */
  readonly instance: Apply<F, Whole>;
  /** What it finds is for the values of this case alone, too. */
  readonly trySummon: TrySummon<Whole>;
}

/** The sum being derived: what sort it is, and which case a value is. */
export type Sum<F extends Kind> = SumForm &
  Described & {
    readonly caseOf: (whole: Whole) => Case<F>;
  };

export type OverProduct<F extends Kind> = (fields: readonly Field<F>[], product: Product) => Apply<F, Whole>;
export type OverSum<F extends Kind> = (cases: readonly Case<F>[], sum: Sum<F>) => Apply<F, Whole>;

/** A rule that answers for `Class` at every type of some forms. */
export interface FormRule<in out Class extends Term, in out Forms extends string> {
  readonly goal: Applied<Class, [Variable<"whole">]>;
  readonly needs: [];
  readonly "~instance": unknown;
  readonly "~tier": Forms extends "subtype" ? "supertype" : "derived";
  readonly "~drawers": `${Class["~name"]}/?${Forms}`;
}

/** The object that `derive` takes, for any class. */
type Halves = Pick<Derivation, "product"> & Partial<Derivation> & { readonly refinements?: false };

type ClassOf<F> = Term & { readonly "~kind": F } & ((arg: Variable<"whole">) => unknown);

export function formRule<R>(typeclass: unknown, how: Omit<StoredRule, "goal" | "needs">): R {
  const goal = nodeOf("typeclass", typeclass, "kind").apply([nodeOf("whole", variable("whole"))]);
  return storeRule(goal.token, [], { ...how, goal, needs: [] });
}

/**
 * Lets a contravariant class's instance for a supertype serve each declared subtype that has none.
 * Our `Eq`, `Ord`, `Hash`, `Show` and `Encoder` have this rule.
 */
export function bySupertype<Class extends ClassOf<ContravariantKind>>(typeclass: Class): FormRule<Class, "subtype"> {
  return formRule(typeclass, { tier: "supertype", forms: ["subtype"], build: ([instance]) => instance });
}

/**
 * Gives a class to every description whose parts all have it. Unions, enumerations, `oneOf`, `optional` and
 * `nullable` are sums, and the rest are products. With `refinements: false` it leaves out `refine` and `constrain`,
 * for a class that makes values and could break their rule.
 */
export function derive<Class extends ClassOf<Kind>>(
  typeclass: Class,
  how: OverProduct<Class["~kind"]>,
): FormRule<Class, "product" | "refined">;
export function derive<Class extends ClassOf<Kind>>(
  typeclass: Class,
  how: { readonly product: OverProduct<Class["~kind"]>; readonly refinements: false },
): FormRule<Class, "product">;
export function derive<Class extends ClassOf<Kind>>(
  typeclass: Class,
  how: { readonly product: OverProduct<Class["~kind"]>; readonly sum: OverSum<Class["~kind"]> },
): FormRule<Class, "product" | "refined" | "sum">;
export function derive(typeclass: unknown, how: Derivation["product"] | Halves): unknown {
  const { product, sum, refinements }: Halves = typeof how === "function" ? { product: how } : { ...how };
  requireFunction("product", product);
  if (refinements !== false && sum !== undefined) requireFunction("sum", sum);
  const forms = refinements === false ? ["product"] : sum ? ["product", "refined", "sum"] : ["product", "refined"];
  return formRule(typeclass, {
    tier: "derived",
    forms,
    build: (found, { args: [subject] }, find) => subject!.definition.derived!({ product, sum }, subject!, found, find),
  });
}
