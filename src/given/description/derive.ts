// `derive` and `bySupertype`. Their rules match any type of a given form, such as every struct, whatever its name.
import type { Option } from "../../data/values/option.js";
import type { Apply, ContravariantKind, Kind } from "../../kind/kind.js";
import { rulesOn } from "../search/runtime/places.js";
import type { FiledRule } from "../token/filing.js";
import type { Need } from "../token/need.js";
import { nodeOf, type Derivation, type TokenNode } from "../token/node.js";
import { storedRules, storeRule, type StoredRule } from "../token/stored-rule.js";
import type { Violation } from "./constraints.js";
import type { Default, ProductForm, SumForm } from "./shape.js";
import type { Applied, KindToken, Skolem, Term } from "../token/term.js";
import { variable, type Variable } from "../token/token.js";
import { requireFunction } from "../../support/arguments.js";

/** Inside a derivation, the type that an instance is being made for. It is opaque, so the code works for every type. */
export type Whole = Skolem<"whole">;

/** Inside a derivation, the type of a field's value. It is opaque: pass the value to that field's `instance`. */
export type Part = Skolem<"part">;

/**
 * Finds the instance of another class for the same type, in the scope that is deriving. `JsonSchema` writes a default
 * with `field.trySummon(Encoder)`. The checker cannot tell whether there is one, so the result is an `Option`.
 */
export type TrySummon<A> = <G extends Kind>(
  typeclass: KindToken<G> & ((arg: Variable<"whole">) => unknown),
) => Option<Apply<G, A>>;

/** One field of a product (a struct, a tuple or a wrapper), with the instance that the search found for its type. */
export interface Field<F extends Kind> {
  /** Its name in the value, which may differ from its name in JSON. */
  readonly name: string;
  /** Its name in JSON, which is `name` unless the struct renames it. */
  readonly wireName: string;
  /** Whether the field may be left out, which makes `get` give `undefined`. */
  readonly optional: boolean;
  /** Set if the field's token comes from `withDefault`. */
  readonly default: Default<Part> | undefined;
  /** Reads this field from a value. */
  readonly get: (whole: Whole) => Part;
  /** The class's instance for this field's type. Pass it what `get` reads. */
  readonly instance: Apply<F, Part>;
  /** Finds this field's instance of another class, in the scope that is deriving. */
  readonly trySummon: TrySummon<Part>;
}

/** The fields that `Product` and `Sum` share. */
interface Described {
  /** How its token prints, such as `Person` or `Page<Person>`. */
  readonly name: string;
  /** Whether it is a constructor with arguments, such as `optional(Str)`, and so has no name of its own. A recursive one has. */
  readonly anonymous: boolean;
  /** The `description` that was given to `struct`, `union` or `constrain`. */
  readonly description: string | undefined;
  readonly trySummon: TrySummon<Whole>;
}

/** The second argument of a derivation's `product`: the type's `name` and `form`, and how to make a value. */
export type Product = ProductForm &
  Described & {
    /** Makes a function that tests two values field by field, and stops at the first field that fails. */
    readonly every: <F extends Kind>(
      fields: readonly Field<F>[],
      test: (instance: Apply<F, Part>, x: Part, y: Part) => boolean,
    ) => (a: Whole, b: Whole) => boolean;
    /** Makes a function that orders two values by the first field for which `order` is not 0. */
    readonly compare: <F extends Kind>(
      fields: readonly Field<F>[],
      order: (instance: Apply<F, Part>, x: Part, y: Part) => number,
    ) => (a: Whole, b: Whole) => number;
    /** Makes a function that passes each field of a value to `step`, in order. Every call begins with the same `start`. */
    readonly fold: <F extends Kind, S>(
      fields: readonly Field<F>[],
      start: S,
      step: (sofar: S, instance: Apply<F, Part>, part: Part) => S,
    ) => (whole: Whole) => S;
    /** Builds a value from the values of its fields, in order. Throws where `allows` is false. */
    readonly make: (parts: readonly Part[]) => Whole;
    /** Whether `make` would accept these parts. A refinement, a constraint or a class's constructor may not. */
    readonly allows: (parts: readonly Part[]) => boolean;
    /** Set for `constrain` and `refine`: the limits or tests that a value of the base type breaks, or `undefined`. */
    readonly check: ((part: Part) => readonly Violation[] | undefined) | undefined;
  };

/** One case of a sum (such as a union or an enumeration), with the instance that the search found for it. */
export interface Case<F extends Kind> {
  /** The name that the description gives this case. */
  readonly name: string;
  /** The position of the case in its sum, from 0. */
  readonly index: number;
  /** Pass it only values of this case. */
  readonly instance: Apply<F, Whole>;
  /** Finds another class's instance for this case. Pass that only values of this case, too. */
  readonly trySummon: TrySummon<Whole>;
}

/** The second argument of a derivation's `sum`: the type's `name` and `form`, and which case a value belongs to. */
export type Sum<F extends Kind> = SumForm &
  Described & {
    /** The case that a value belongs to. */
    readonly caseOf: (whole: Whole) => Case<F>;
    /** Makes a function that calls `use` with a value and its case. */
    readonly match: <R>(use: (each: Case<F>, whole: Whole) => R) => (whole: Whole) => R;
    /** Makes a function that calls `use` with two values and the case of each. */
    readonly matchPair: <R>(
      use: (first: Case<F>, second: Case<F>, a: Whole, b: Whole) => R,
    ) => (a: Whole, b: Whole) => R;
  };

export type OverProduct<F extends Kind> = (fields: readonly Field<F>[], product: Product) => Apply<F, Whole>;
export type OverSum<F extends Kind> = (cases: readonly Case<F>[], sum: Sum<F>) => Apply<F, Whole>;

/**
 * The rule that `derive` or `bySupertype` makes: it gives a `Class` for every type whose form is in `Forms`.
 *
 * @inferred
 */
export interface FormRule<in out Class extends Term, in out Forms extends string, in out Needs extends unknown[] = []> {
  /** The class, at a variable that matches any type of the form. */
  readonly goal: Applied<Class, [Variable<"whole">]>;
  /** What the rule asks for, beside the instances of the type's parts. */
  readonly needs: Needs;
  readonly "~instance": unknown;
  readonly "~tier": Forms extends "subtype" ? "supertype" : "derived";
  readonly "~filedUnder": `${Class["~name"]}/?${Forms}`;
}

/** The object that `derive` takes, for any class. */
type DeriveOptions = Pick<Derivation, "product"> & Partial<Derivation> & { readonly refinements?: false };

type ClassOf<F> = Term & { readonly "~kind": F } & ((arg: Variable<"whole">) => unknown);

/** Stores a rule whose goal is `typeclass` applied to variables. `R` is the rule that the checker sees. */
export function formRule<R>(
  typeclass: unknown,
  how: Omit<StoredRule, "goal" | "needs">,
  needs: StoredRule["needs"] = [],
  variables: readonly unknown[] = [variable("whole")],
): R {
  const goal = nodeOf("typeclass", typeclass, "kind").apply(variables.map((each) => nodeOf("whole", each)));
  return storeRule(goal.token, [], { ...how, goal, needs });
}

/**
 * The same rule, but not for a type that was given its own instance of `parent`, or of a subclass of that.
 * `Hash` is derived so with `Eq`, since a derived hash would not agree with a type's own equality.
 */
export function unlessGiven<Parent extends Term, Class extends Term, Forms extends string>(
  parent: Parent,
  rule: FormRule<Class, Forms>,
): FormRule<Class, Forms, [Need<"ungiven", Parent>]> {
  const [stored] = storedRules("rule", [rule]);
  return formRule(stored!.goal.head.token, stored!, [{ mode: "ungiven", goal: nodeOf("parent", parent, "kind") }]);
}

/** The needs that a class's own derivation has, as `unlessGiven` adds them. Most classes have none. */
export type DerivationNeeds<Class extends Term> = Class extends {
  readonly "~givens": {
    readonly [_ in `${Class["~name"]}/?product`]: FiledRule<{ readonly needs: infer Needs extends [Need] }, unknown>;
  };
}
  ? Needs
  : [];

export function derivationNeeds(typeclass: TokenNode): StoredRule["needs"] {
  // A user's class has none, and may be in the middle of listing its rules.
  return (typeclass.definition.builtIn && rulesOn(typeclass).find(({ tier }) => tier === "derived")?.needs) || [];
}

export const hasSupertype = ({ definition }: TokenNode): boolean => !!definition.supertype;

/**
 * Lets a contravariant class's instance for a supertype serve each declared subtype that has none.
 * Our `Eq`, `Ord`, `Hash`, `Show` and `Encoder` have this rule.
 */
export function bySupertype<Class extends ClassOf<ContravariantKind>>(typeclass: Class): FormRule<Class, "subtype"> {
  return formRule(typeclass, {
    tier: "supertype",
    appliesTo: hasSupertype,
    build: ([instance]) => instance,
  });
}

/**
 * Makes a rule that builds a class's instance for any description, from the instances of its fields or cases. `sum`
 * builds it for a union, an enumeration, `oneOf`, `optional` and `nullable`; `product` for a struct and all others. A
 * class that makes values, as `Monoid` does, should pass `refinements: false`. It is then not derived for `refine` and
 * `constrain`, whose tests those values might fail.
 *
 * @example
 * const Columns = typeConstructor("Columns")
 *   .of<ConstK<number>>()
 *   .with((Columns) => [
 *     given(Columns(Str), 1),
 *     derive(Columns, (fields) => fields.reduce((sum, field) => sum + field.instance, 0)),
 *   ]);
 * summon(Columns(struct("Name", { first: Str, last: Str }))); // => 2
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
// Cast boundary: `derived` calls the two functions with the fields or cases that the signatures above promise.
export function derive(typeclass: unknown, how: Derivation["product"] | DeriveOptions): unknown {
  const { product, sum, refinements }: DeriveOptions = typeof how === "function" ? { product: how } : { ...how };
  requireFunction("product", product);
  if (refinements !== false && sum !== undefined) requireFunction("sum", sum);
  return formRule(typeclass, {
    tier: "derived",
    // A type made by `derives` has only the classes that it lists, so its body is not read here.
    appliesTo(subject) {
      const is = !subject.definition.body && subject.shape?.is;
      return is === "product" || (refinements !== false && (is === "refined" || (is === "sum" && !!sum)));
    },
    build: (found, { args: [subject] }, find) => subject!.definition.derived!({ product, sum }, subject!, found, find),
  });
}
