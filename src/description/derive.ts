// Rules that apply to a type by its form, and not by its name.
import type { Apply, ContravariantKind, Kind } from "../kind/kind.js";
import { requireFunction } from "../support/arguments.js";
import { nodeOf } from "../token/node.js";
import { storeRule, type StoredRule } from "../token/stored-rule.js";
import type { ProductForm, SumForm } from "./shape.js";
import type { Applied, Skolem, Term } from "../token/term.js";
import { variable, type Variable } from "../token/token.js";

/** Stands for the type being derived. */
export type Whole = Skolem<"whole">;

/** Stands for each of its fields in turn. */
export type Part = Skolem<"part">;

/** One field of a product, with the instance that the search found for it. */
export interface Field<F extends Kind> {
  readonly name: string;
  /** Whether the field may be left out, which makes `get` give `undefined`. */
  readonly optional: boolean;
  readonly get: (whole: Whole) => Part;
  readonly instance: Apply<F, Part>;
}

/** The product being derived: what sort it is, and how to make one. */
export type Product = ProductForm & {
  readonly name: string;
  /** Builds a value from one part for each field, in order. */
  readonly make: (parts: readonly Part[]) => Whole;
  /** Whether `make` would accept these parts. A refinement or a class's constructor may not. */
  readonly allows: (parts: readonly Part[]) => boolean;
};

/** One case of a sum, with the instance that the search found for it. */
export interface Case<F extends Kind> {
  readonly name: string;
  readonly index: number;
  /** For the values of this case alone. */
  readonly instance: Apply<F, Whole>;
}

/** The sum being derived: what sort it is, and which case a value is. */
export type Sum<F extends Kind> = SumForm & {
  readonly name: string;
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

type ClassOf<F> = Term & { readonly "~kind": F } & ((arg: Variable<"whole">) => unknown);

function formRule<R>(typeclass: unknown, how: Omit<StoredRule, "goal" | "needs">): R {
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
 * Gives a class to every description whose parts all have it. Structs, tuples, literals, newtypes and
 * refinements are products; unions, enumerations, `optional` and `nullable` are sums. With
 * `refinements: false` it leaves out refinements, for a class that makes values and could break one.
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
export function derive(
  typeclass: unknown,
  how: OverProduct<any> | { product: OverProduct<any>; sum?: OverSum<any>; refinements?: false },
): unknown {
  const {
    product,
    sum,
    refinements,
  }: Exclude<typeof how, OverProduct<any>> = typeof how === "function" ? { product: how } : Object(how);
  requireFunction("product", product);
  if (refinements !== false && sum !== undefined) requireFunction("sum", sum);
  const forms = refinements === false ? ["product"] : sum ? ["product", "refined", "sum"] : ["product", "refined"];
  return formRule(typeclass, {
    tier: "derived",
    forms,
    build: (found, { args: [subject] }, find) => subject!.definition.derived!({ product, sum }, subject!, found, find),
  });
}
