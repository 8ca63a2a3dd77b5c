import { requireFunction, requireList } from "../../support/arguments.js";
import { fieldOf } from "../../support/fields.js";
import { once } from "../../support/once.js";
import type { Vague } from "./exact.js";
import type { AnyRule, FiledUnder, Tier } from "./filing.js";
import type { Need } from "./need.js";
import { storeRule, type StoredNeed, type UNNAMED } from "./stored-rule.js";
import type { AnyToken, Names, Term } from "./term.js";
import type { Loose } from "../../kind/exactly.js";
import { nodeOf } from "./node.js";
import type { TypeOf } from "../../kind/type-of.js";

/** A way to build an instance for `Goal` from instances for `Needs`. */
export interface Rule<in out Goal extends Term, in out Needs extends readonly unknown[], out Instance = unknown> {
  /** What it builds, such as `Show(Arr(A))`. A variable in it matches any type. */
  readonly goal: Goal;
  /** The goals whose instances its function takes, in that order. */
  readonly needs: Needs;
  readonly "~instance": Instance;
  readonly "~tier": "exact";
  readonly "~filedUnder": FiledUnder<Goal>;
}

/**
 * What `fallback` makes.
 *
 * @inferred
 */
export interface FallbackRule<in out Goal extends Term, in out Needs extends readonly unknown[]> {
  /** What it builds. Any ordinary rule for the same goal is tried first. */
  readonly goal: Goal;
  /** The goals whose instances its function takes, in that order. */
  readonly needs: Needs;
  readonly "~instance": unknown;
  readonly "~tier": "fallback";
  readonly "~filedUnder": FiledUnder<Goal>;
}

/**
 * A rule's function. Without `NoInfer` the checker would read it before it knows the goal, and would widen the
 * literals in its result: `{ env: "dev" }` to `{ env: string }`.
 */
type Build<Goal, Needs extends unknown[]> = NoInfer<
  (...found: { [I in keyof Needs]: TypeOf<Needs[I]> }) => TypeOf<Goal> | FieldHints<Goal>
>;

/** As a bound, it makes the checker infer a tuple. */
export type RuleList = [] | [AnyRule, ...AnyRule[]];

/** The list itself, if the checker can tell exactly which rules it holds at run time. */
export type Listed<Rules extends RuleList> = Rules &
  (true extends Loose<Rules> | { [I in keyof Rules]: VagueRule<Rules[I]> }[number]
    ? ["Givens must be listed exactly: no open list, no union, and no widened token"]
    : Unnamed<Names<Rules[number]["goal"]> & ("<Constrained>" | "<Default>" | "<T>")>);

/** The checker has one name for all constraints, one for all defaults, and one for all tokens that are `Having` a class. */
type Unnamed<Found> = [Found] extends [never]
  ? unknown
  : "<T>" extends Found
    ? ["A given cannot be for a token that is only known to be Having a class"]
    : [typeof UNNAMED];

type VagueRule<R, All = R> = R extends AnyRule
  ? [All] extends [R]
    ? Vague<R["goal"]> | Loose<R["needs"]>
    : true
  : never;

/**
 * Always `never`. While `Goal` is being inferred, the compiler takes the expected type of each field from the second
 * branch, so that a call such as `{ ask: ReaderT.ask() }` infers its type arguments.
 */
type FieldHints<Goal> = Goal extends unknown ? never : { [Name in keyof TypeOf<Goal>]: TypeOf<Goal>[Name] };

/**
 * An instance that needs others. It is built on first use, once for each scope and goal.
 *
 * @example
 * const A = variable("A");
 * const lines = rule(Show(Arr(A)), [Show(A)], (item) => ({ show: (items) => items.map((x) => item.show(x)).join("/") }));
 * scope(lines).summon(Show(Arr(Num))).show([1, 2]); // => '1/2'
 */
export function rule<Goal extends AnyToken, Needs extends [] | (AnyToken | Need)[]>(
  goal: Goal,
  needs: Needs,
  build: Build<Goal, Needs>,
): Rule<Goal, Needs> {
  return makeRule("exact", goal, needs, build);
}

/**
 * A rule of last resort. It is tried only when everything else has failed, in every place, derivation included.
 *
 * @example
 * const Secret = typeToken("Secret").of<string>();
 * const lenient = scope(fallback(Show(variable("A")), [], () => ({ show: () => "?" })));
 * lenient.summon(Show(tuple(Num, Secret))).show([1, "hunter2"]); // => '(1, ?)'
 */
export function fallback<Goal extends AnyToken, Needs extends [] | (AnyToken | Need)[]>(
  goal: Goal,
  needs: Needs,
  build: Build<Goal, Needs>,
): FallbackRule<Goal, Needs> {
  return makeRule("fallback", goal, needs, build);
}

function makeRule<R>(tier: Tier, goal: AnyToken, needs: readonly unknown[], build: Function): R {
  const pattern = nodeOf("goal", goal, "type");
  requireList("needs", needs);
  requireFunction("build", build);
  const stored = needs.map((need, at): StoredNeed => {
    // Cast boundary: only `need.ts` makes a wrapper, and `nodeOf` checks what is in it.
    const wrapper = (
      !fieldOf(need, "~node") && fieldOf(need, "mode") ? need : { mode: "plain", goal: need }
    ) as StoredNeed;
    return { ...wrapper, goal: nodeOf(`needs[${at}]`, wrapper.goal, "type") };
  });
  return storeRule(goal, needs, { tier, goal: pattern, needs: stored, build: (found) => build(...found) });
}

/**
 * `rule` in two calls: `ruleFor(goal, needs)(build)`. It is for a class with a generic operation, such as
 * `raise: <A>(error: E) => Apply<F, A>`, whose `A` the compiler cannot infer within one call.
 */
export function ruleFor<Goal extends AnyToken, Needs extends [] | (AnyToken | Need)[]>(
  goal: Goal,
  needs: Needs,
): (build: (...found: { [I in keyof Needs]: TypeOf<Needs[I]> }) => TypeOf<Goal>) => Rule<Goal, Needs> {
  return (build) => rule<Goal, Needs>(goal, needs, build);
}

/** An instance. Its own type is forgotten: kept, `{ show: () => "***" }` would refuse its argument. */
export function given<Goal extends AnyToken>(goal: Goal, instance: TypeOf<Goal>): Rule<Goal, []> {
  return rule(goal, [], () => instance);
}

/**
 * An instance that keeps its own type, so its extra fields and type members survive the search.
 *
 * @example
 * const metres = { unit: "m", show: (n: number) => `${n} m` };
 * scope(preciseGiven(Show(Num), metres)).summon(Show(Num)).unit; // => 'm'
 */
export function preciseGiven<Goal extends AnyToken, Instance extends TypeOf<Goal>>(
  goal: Goal,
  instance: Instance,
): Rule<Goal, [], Instance>;
export function preciseGiven(goal: AnyToken, instance: unknown): AnyRule {
  return given(goal, instance);
}

/**
 * An instance that is built on first use, once, however many scopes hold it.
 *
 * @example
 * let built = 0;
 * const app = scope(lazyGiven(Show(Int), () => (built++, { show: (n) => `#${n}` })));
 * built; // => 0
 * app.summon(Show(Int)).show(7); // => '#7'
 * built; // => 1
 */
export function lazyGiven<Goal extends AnyToken>(goal: Goal, make: NoInfer<() => TypeOf<Goal>>): Rule<Goal, []> {
  requireFunction("make", make);
  return rule(goal, [], once(make));
}
