import type { Apply2, Kind2 } from "../../kind/kind2.js";
import { DEFAULT } from "../token/defaults.js";
import { type Derivation, type GoalPart, type TokenNode } from "../token/node.js";
import type { Applied, Skolem, Term } from "../token/term.js";
import type { Variable } from "../token/token.js";
import { varA, varB } from "../token/variables.js";
import { pairsOf, sortOfType } from "./pairs.js";
import { constantsOf, productOf, shapeOf } from "./shape.js";
import { viewOf } from "./with-field.js";
import { formRule } from "./derive.js";
import { requireFunction } from "../../support/arguments.js";

// Inside `derivePair` the two types are opaque, and so are their fields, so the code works for every pair.
type From = Skolem<"from">;
type To = Skolem<"to">;

/** A field that both types have, with the instance of the class `F` for its two tokens. */
export interface PairField<F extends Kind2> {
  /** It is `""` where the first type is a wrapper, such as a newtype, and this is its one value. */
  readonly name: string;
  /** Reads this field from a value of the first type. */
  readonly get: (from: From) => Skolem<"fromPart">;
  /** Reads this field from a value of the second type. */
  readonly getTarget: (to: To) => Skolem<"toPart">;
  /** The class's instance between what `get` and `getTarget` give. */
  readonly instance: Apply2<F, Skolem<"fromPart">, Skolem<"toPart">>;
}

/** A case of the first type, with the instance between it and its namesake in the second. */
export interface PairCase<F extends Kind2> {
  /** The name that both unions give this case. */
  readonly name: string;
  /** Pass it only values of this case. */
  readonly instance: Apply2<F, From, To>;
  /** Whether a value of the second type is of that namesake. */
  readonly isTarget: (to: To) => boolean;
}

/** What `derivePair` takes for the class `F`. */
export interface HowToDerivePair<F extends Kind2> {
  /** `make` builds the second type from a part for each of `fields`. It leaves out or defaults the fields with no source. */
  readonly product: (
    fields: readonly PairField<F>[],
    product: { readonly make: (parts: readonly Skolem<"toPart">[]) => To },
  ) => Apply2<F, From, To>;
  /** The instance for two unions, from those of their cases. `caseOf` tells which case a value is of. */
  readonly sum: (
    cases: readonly PairCase<F>[],
    sum: { readonly caseOf: (from: From) => PairCase<F> },
  ) => Apply2<F, From, To>;
}

/**
 * The rule that `derivePair` makes.
 *
 * @inferred
 */
export interface PairRule<in out Class extends Term> {
  /** The class, at variables that match any two descriptions. */
  readonly goal: Applied<Class, [Variable<"A">, Variable<"B">]>;
  /** Empty: the search finds the instances of the fields from the descriptions. */
  readonly needs: [];
  readonly "~instance": unknown;
  readonly "~tier": "derived";
  readonly "~filedUnder": `${Class["~name"]}/?`;
}

/**
 * Makes a rule that builds a class of two types, as `Convert` is, from its instances for their fields or cases, which it
 * pairs by name.
 *
 * @example
 * interface MatchesK extends Kind2 {
 *   readonly type: (value: this["arg1"], filter: this["arg2"]) => boolean;
 * }
 * const Matches = typeConstructor("Matches").of2<MatchesK>();
 * const matching = scope(
 *   given(Matches(Str, Str), (text, start) => text.startsWith(start)),
 *   derivePair(Matches, {
 *     product: (fields) => (value, filter) => fields.every((field) => field.instance(field.get(value), field.getTarget(filter))),
 *     sum: (_, { caseOf }) => (value, filter) => caseOf(value).isTarget(filter) && caseOf(value).instance(value, filter),
 *   }),
 * );
 * const [User, Filter] = [struct("User", { id: Int, name: Str }), struct("Filter", { name: Str })];
 * matching.summon(Matches(User, Filter))({ id: 1, name: "Ada" }, { name: "A" }); // => true
 */
export function derivePair<Class extends Term & { readonly "~kind": Kind2 }>(
  typeclass: Class,
  how: NoInfer<HowToDerivePair<Class["~kind"]>>,
): PairRule<Class>;
// Cast boundary: `built` calls the two functions with the fields or cases that the signature promises.
export function derivePair(typeclass: unknown, how: Derivation): unknown {
  for (const name of ["product", "sum"] as const) requireFunction(name, how[name]);
  return formRule(
    typeclass,
    {
      tier: "derived",
      appliesTo: () => true,
      partsOf: ({ args: [from, to] }) => pairsOf(from!, to!),
      build: (found, { args: [from, to] }) => built(how, from!, to!, found),
    },
    [],
    [varA, varB],
  );
}

const same = (value: unknown): unknown => value;

function built(how: Derivation, from: TokenNode, to: TokenNode, found: readonly unknown[]): unknown {
  if (from.definition.supertype) {
    // The checker takes two constraints on one base for one, and a given may change the base. So each value is checked.
    const make = from.key === to.key ? productOf(to)!.make : ([value]: unknown[]) => value;
    return how.product([{ name: "", get: same, getTarget: same, instance: found[0] }], { make });
  }
  const sort = sortOfType(from);
  return sort === "cases" || sort === "constants" ? builtSum(how, from, to, found) : builtProduct(how, from, to, found);
}

function builtProduct(how: Derivation, from: TokenNode, to: TokenNode, found: readonly unknown[]): unknown {
  const [source, target] = [viewOf(from) ?? productOf(from)!, productOf(to)!];
  // Cast boundary: the search found an instance for each pair, so the two types do pair.
  const labels = (pairsOf(from, to) as GoalPart[]).map(({ label }) => label);
  const fields = labels.map((name, at) => ({
    name,
    get: source.getter(name),
    getTarget: target.getter(name),
    instance: found[at],
  }));
  const places = target.parts.map(({ label, node }) => ({
    at: labels.indexOf(label),
    fallback: node.name === DEFAULT ? productOf(node)!.default : undefined,
  }));
  const make = (parts: readonly unknown[]): unknown =>
    target.make(places.map(({ at, fallback }) => (parts[at] === undefined ? fallback?.make() : parts[at])));
  return how.product(fields, { make });
}

function builtSum(how: Derivation, from: TokenNode, to: TokenNode, found: readonly unknown[]): unknown {
  const [source, target] = [shapeOf(from)!, shapeOf(to)];
  const constants = constantsOf(source).map(({ value, label }) => ({
    name: String(label),
    instance: how.product([], { make: () => value }),
    isTarget: (other: unknown) => other === value,
  }));
  const unions = source.parts.map(({ label }, at) => {
    const namesake = target!.parts.findIndex((part) => part.label === label);
    const isTarget = (other: unknown) => namesake < 0 || (target!.is === "sum" && target!.caseOf(other) === namesake);
    return { name: label, instance: found[at], isTarget };
  });
  const cases = [...constants, ...unions];
  const caseOf = (value: unknown): unknown => {
    const match = cases[source.is === "sum" ? source.caseOf(value) : 0];
    if (match === undefined) throw new TypeError(`This value is not a case of ${from.text}`);
    return match;
  };
  return how.sum!(cases, { caseOf });
}
