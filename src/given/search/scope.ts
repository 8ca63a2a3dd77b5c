import type { Option } from "../../data/values/option.js";
import type { Apply } from "../../kind/kind.js";
import type { Invariant } from "../../kind/markers.js";
import type { CheckedBounds, CheckedEach, Merged, SummonedEach } from "./checker/bounds.js";
import type { ClassOfTypes, Having } from "./checker/having.js";
import type { Layer } from "./checker/places.js";
import type { Checked, Search, Summoned } from "./checker/summon.js";
import type { Listed, RuleList } from "../token/rule.js";
import { Resolver } from "./resolver.js";
import { storedRules } from "../token/stored-rule.js";
import type { AnyToken, Applied, Term, TypeToken } from "../token/term.js";
import type { TypeOf } from "../../kind/type-of.js";

/** Layers of givens, innermost first, over the companions. It is an immutable value. */
export interface Scope<in out Layers extends unknown[]> extends ScopeMethods {
  readonly "~layers": Invariant<Layers>;
}

/**
 * The methods take the layers from `this`, as `Self`. Were they to name `Layers`, the checker would walk every rule
 * again at each call, and a hover would print the rules once more.
 */
interface ScopeMethods {
  /** Finds and assembles the instance. Where there is none, the call does not compile. */
  readonly summon: ScopeSummon;
  /** Several instances, as one dictionary for a context bound such as `Show<T> & Ord<T>`. */
  readonly summonAll: ScopeSummonAll;
  /** Several instances, by name, for bounds whose operations would collide. */
  readonly summonEach: ScopeSummonEach;
  /** A function that takes a type's token, and summons this class for it. */
  summoner<Self extends unknown[], Class extends Term & ((arg: never) => unknown)>(
    this: Scope<Self>,
    typeclass: Class,
  ): Summoner<Self, Class>;
  /** The instance of one class, for a token of the type `Having<Class, T, typeof scope>`. */
  readonly summonFor: ScopeSummonFor;
  /** For a token known only at run time. It is `Option.none` where the goal is missing or ambiguous. */
  trySummon<A>(goal: TypeToken<A>): Option<A>;
  /** The tree of rules that the search uses, or the reason that it fails. */
  explain(goal: Term): string;
  /** An inner scope, whose givens win. */
  readonly extend: ScopeExtend;
  /** Puts another scope's layers inside this one's. */
  layer<Self extends unknown[], Inner extends unknown[]>(
    this: Scope<Self>,
    inner: Scope<Inner>,
  ): Scope<[...Inner, ...Self]>;
}

// These have names so that a declaration file can spell a method that was taken from its scope.

/**
 * The type of a scope's `summon`.
 *
 * @inferred
 */
export interface ScopeSummon {
  /** Finds and assembles the instance. Where there is none, the call does not compile. */
  <Self extends unknown[], Goal extends AnyToken>(
    this: Scope<Self>,
    goal: Checked<Search<Self, Goal>, Goal>,
  ): Summoned<Search<Self, Goal>>;
}

/**
 * The type of a scope's `summonAll`.
 *
 * @inferred
 */
export interface ScopeSummonAll {
  /** Several instances, as one dictionary for a context bound such as `Show<T> & Ord<T>`. */
  <Self extends unknown[], Goals extends [AnyToken, ...AnyToken[]]>(
    this: Scope<Self>,
    ...goals: CheckedBounds<Self, Goals>
  ): Merged<SummonedEach<Self, Goals>>;
}

/**
 * The type of a scope's `summonEach`.
 *
 * @inferred
 */
export interface ScopeSummonEach {
  /** Several instances, by name, for bounds whose operations would collide. */
  <Self extends unknown[], Goals extends object>(
    this: Scope<Self>,
    goals: CheckedEach<Self, Goals>,
  ): SummonedEach<Self, Goals>;
}

/**
 * The type of a scope's `summonFor`.
 *
 * @inferred
 */
export interface ScopeSummonFor {
  /** The instance of each class in a list, for a token that is `Having` them in this scope. */
  <Self extends unknown[], Classes extends ClassOfTypes[], T extends Term>(
    this: Scope<Self>,
    classes: readonly [...Classes],
    token: Having<Classes[number], T, Scope<Self>>,
  ): { [I in keyof Classes]: Apply<Classes[I]["~kind"], TypeOf<T>> };
  /** The instance of one class, for a token of the type `Having<Class, T, typeof scope>`. */
  <Self extends unknown[], Class extends ClassOfTypes, T extends Term>(
    this: Scope<Self>,
    typeclass: Class,
    token: Having<NoInfer<Class>, T, Scope<Self>>,
  ): Apply<Class["~kind"], TypeOf<T>>;
}

/**
 * The type of a scope's `extend`.
 *
 * @inferred
 */
export interface ScopeExtend {
  /** An inner scope, whose givens win. */
  <Self extends unknown[], Rules extends RuleList>(
    this: Scope<Self>,
    ...givens: Listed<Rules>
  ): Scope<[Layer<Rules>, ...Self]>;
}

/**
 * A function from a type's token to its instance of `Class`.
 *
 * @inferred
 */
export type Summoner<Layers extends unknown[], Class extends Term> = <X extends Term>(
  token: Checked<Search<Layers, Applied<Class, [X]>>, X>,
) => Summoned<Search<Layers, Applied<Class, [X]>>>;

/**
 * A scope of givens. They win over those of the companions.
 *
 * @example
 * const hex = scope(given(Show(Num), { show: (n) => n.toString(16) }));
 * hex.summon(Show(Arr(Num))).show([255]); // => '[ff]'
 */
export function scope<Rules extends RuleList>(...givens: Listed<Rules>): Scope<[Layer<Rules>]>;
export function scope(...givens: unknown[]): unknown {
  return new Resolver([storedRules("givens", givens)]);
}
