import type { Loose } from "../kind/exactly.js";
import type { TypeOf } from "../kind/type-of.js";
import { requireFunction, requireList } from "../support/arguments.js";
import { once } from "../support/once.js";
import type { Vague } from "./exact.js";
import type { AnyRule, FiledUnder } from "./filing.js";
import type { Need } from "./need.js";
import { nodeOf } from "./node.js";
import { storeRule, type StoredNeed } from "./stored-rule.js";
import type { AnyToken, Term } from "./term.js";

/** A way to build an instance for `Goal` from instances for `Needs`. */
export interface Rule<in out Goal extends Term, in out Needs extends readonly unknown[], out Instance = unknown> {
  readonly goal: Goal;
  readonly needs: Needs;
  readonly "~instance": Instance;
  readonly "~tier": "exact";
  readonly "~drawers": FiledUnder<Goal>;
}

/** As a bound, it makes the checker infer a tuple. */
export type RuleList = [] | [AnyRule, ...AnyRule[]];

/** The list itself, if the checker can tell exactly which rules it holds at run time. */
export type Listed<Rules extends RuleList> = Rules &
  (true extends Loose<Rules> | { [I in keyof Rules]: VagueRule<Rules[I]> }[number]
    ? ["Givens must be listed exactly: no open list, no union, and no widened token"]
    : unknown);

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
  build: (...found: { [I in keyof Needs]: TypeOf<Needs[I]> }) => TypeOf<Goal> | FieldHints<Goal>,
): Rule<Goal, Needs>;
export function rule(goal: AnyToken, needs: (AnyToken | Need)[], build: (...found: any[]) => unknown): AnyRule {
  const pattern = nodeOf("goal", goal, "type");
  requireList("needs", needs);
  requireFunction("build", build);
  const stored = needs.map((need, at): StoredNeed => {
    // Cast boundary, by `any`: only `need.ts` makes a wrapper, and `nodeOf` checks what is in it.
    const wrapped = !("~node" in Object(need)) && "mode" in Object(need);
    const { mode, goal: wanted }: Pick<StoredNeed, "mode"> & { goal: unknown } = wrapped
      ? Object(need)
      : { mode: "plain", goal: need };
    return { mode, goal: nodeOf(`needs[${at}]`, wanted, "type") };
  });
  return storeRule(goal, needs, { tier: "exact", goal: pattern, needs: stored, build: (found) => build(...found) });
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

/** An instance that keeps its own type, so its extra fields and type members survive the search. */
export function preciseGiven<Goal extends AnyToken, Instance extends TypeOf<Goal>>(
  goal: Goal,
  instance: Instance,
): Rule<Goal, [], Instance>;
export function preciseGiven(goal: AnyToken, instance: unknown): AnyRule {
  return given(goal, instance);
}

/** An instance that is built on first use, once, however many scopes hold it. */
export function lazyGiven<Goal extends AnyToken>(goal: Goal, make: () => TypeOf<Goal>): Rule<Goal, []> {
  requireFunction("make", make);
  return rule(goal, [], once(make));
}
