import type { ComposeK, ConstK, IdK } from "../../kind/combinators.js";
import type { Apply, Kind } from "../../kind/kind.js";
import { type DerivationK } from "../token/node.js";
import type { Applied, Skolem, SkolemK, SkolemOf, Term } from "../token/term.js";
import { kindVariable, type KindVariable } from "../token/token.js";
import { formRule } from "./derive.js";
import { requireFunction } from "../../support/arguments.js";

/** Inside `deriveK`, the constructor that an instance is being made for. It is opaque, so the code works for every one. */
export type WholeK = SkolemK<"whole">;

/** Inside `deriveK`, the constructor of a field: for `items: Arr(A)`, that of arrays. */
export type PartK = SkolemK<"part">;

/** One field of a generic product, with the instance of the class `C` for its constructor. */
export interface FieldK<C extends Kind> {
  /** Its name or position. It is `""` for the one value of a `withDefault`. */
  readonly name: string;
  /** Reads this field from a value of the whole product. */
  readonly get: <A>(whole: SkolemOf<"whole", A>) => SkolemOf<"part", A>;
  /** The class's instance for what `get` gives. */
  readonly instance: Apply<C, PartK>;
}

/** One case of a generic sum. Pass its instance only values of this case. */
export interface CaseK<C extends Kind> {
  /** The name that the union gives this case. */
  readonly name: string;
  /** Its position among the cases, from 0. */
  readonly index: number;
  /** The class's instance for this case alone. */
  readonly instance: Apply<C, WholeK>;
}

/** What `deriveK` takes for the class `C`. */
export interface HowToDeriveK<C extends Kind> {
  /** The instance for a field that is the item itself. */
  readonly item: Apply<C, IdK>;
  /** The instance for a field that does not mention the item. */
  readonly constant: Apply<C, ConstK<Skolem<"constant">>>;
  /** The instance for one constructor inside another, such as `Arr(Option(A))`. Call the two only later, as for fields. */
  readonly compose: (
    outer: Apply<C, SkolemK<"outer">>,
    inner: Apply<C, SkolemK<"inner">>,
  ) => Apply<C, ComposeK<SkolemK<"outer">, SkolemK<"inner">>>;
  /** The instance for a struct or a tuple, from those of its fields. `make` builds a value from a part for each. */
  readonly product: (
    fields: readonly FieldK<C>[],
    product: { readonly make: <A>(parts: readonly SkolemOf<"part", A>[]) => SkolemOf<"whole", A> },
  ) => Apply<C, WholeK>;
  /** The instance for a union, from those of its cases. `caseOf` tells which case a value is of. */
  readonly sum: (
    cases: readonly CaseK<C>[],
    sum: { readonly caseOf: <A>(whole: SkolemOf<"whole", A>) => CaseK<C> },
  ) => Apply<C, WholeK>;
}

/**
 * The rule that `deriveK` makes.
 *
 * @inferred
 */
export interface KindRule<in out Class extends Term> {
  /** The class, at a variable that matches any generic description. */
  readonly goal: Applied<Class, [KindVariable<"whole">]>;
  /** Empty: the search finds the instances of the fields from the description. */
  readonly needs: [];
  readonly "~instance": unknown;
  readonly "~tier": "derived";
  readonly "~filedUnder": `${Class["~name"]}/?generic`;
}

/**
 * Makes a rule that builds a class of constructors, such as `Functor`, for any `generic` description.
 *
 * @example
 * interface Count<F extends Kind> {
 *   readonly count: <A>(fa: Apply<F, A>) => number;
 * }
 * interface CountK extends Kind {
 *   readonly type: Count<Extract<this["arg"], Kind>>;
 * }
 * const Count = typeConstructor("Count").ofKind<CountK>();
 * const counting = deriveK(Count, {
 *   item: { count: () => 1 },
 *   constant: { count: () => 0 },
 *   compose: (outer) => ({ count: (fga) => outer.count(fga) }),
 *   product: (fields) => ({ count: (whole) => fields.reduce((sum, { get, instance }) => sum + instance.count(get(whole)), 0) }),
 *   sum: (_, { caseOf }) => ({ count: (whole) => caseOf(whole).instance.count(whole) }),
 * });
 * const Range = generic("Range").as((A) => struct("Range", { from: A, to: A, step: Int }));
 * scope(counting).summon(Count(Range)).count({ from: "a", to: "z", step: 1 }); // => 2
 */
export function deriveK<Class extends Term & { readonly "~kind": Kind } & ((arg: KindVariable<"whole">) => unknown)>(
  typeclass: Class,
  how: NoInfer<HowToDeriveK<Class["~kind"]>>,
): KindRule<Class>;
// Cast boundary: `derivedOverKind` calls the functions with the instances and fields that the signature promises.
export function deriveK(typeclass: unknown, how: DerivationK): unknown {
  for (const name of ["compose", "product", "sum"] as const) requireFunction(name, how[name]);
  return formRule(
    typeclass,
    {
      tier: "derived",
      appliesTo: ({ definition }) => !!definition.generic,
      partsOf: ({ args: [subject] }) => subject!.definition.generic!.steps(subject!),
      build: (found, { args: [subject] }, find) => subject!.definition.generic!.derived(how, subject!, found, find),
    },
    [],
    [kindVariable("whole")],
  );
}
