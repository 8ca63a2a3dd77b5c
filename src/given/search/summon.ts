// A scope's methods, for the companions alone.
import type { Option } from "../../data/values/option.js";
import type { Apply } from "../../kind/kind.js";
import type { CheckedBounds, CheckedEach, Merged, SummonedEach } from "./checker/bounds.js";
import type { ClassOfTypes, Having } from "./checker/having.js";
import type { Checked, Search, Summoned } from "./checker/summon.js";
import { explainIn } from "./build/explain.js";
import { trySummonIn } from "./resolver.js";
import { summonAllIn, summonEachIn } from "./runtime/bounds.js";
import { summonerIn, summonForIn } from "./runtime/having.js";
import { scopeStateOf, summonIn } from "./runtime/summon.js";
import type { Summoner } from "./scope.js";
import type { AnyToken, Term, TypeToken } from "../token/term.js";
import { requireFunction } from "../../support/arguments.js";
import type { TypeOf } from "../../kind/type-of.js";

/** It holds no givens, only what has been built. */
const companions = /* @__PURE__ */ scopeStateOf([]);

/**
 * Finds and assembles an instance from the companions that the goal mentions. Where there is none, the
 * call does not compile.
 *
 * @example
 * summon(Show(Arr(Option(Num)))).show([Option.some(1), Option.none]); // => '[Some(1), None]'
 */
export function summon<Goal extends AnyToken>(goal: Checked<Search<[], Goal>, Goal>): Summoned<Search<[], Goal>>;
export function summon(goal: unknown): unknown {
  return summonIn(companions, goal);
}

/**
 * Several instances as one dictionary, for a context bound.
 *
 * @example
 * const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) => Ord.sort(ops, items).map((item) => ops.show(item));
 * ranked(summonAll(Show(Num), Ord(Num)), [2, 1]); // => [ '1', '2' ]
 */
export function summonAll<Goals extends [AnyToken, ...AnyToken[]]>(
  ...goals: CheckedBounds<[], Goals>
): Merged<SummonedEach<[], Goals>>;
export function summonAll(...goals: unknown[]): unknown {
  return summonAllIn(companions, goals);
}

/** Several instances by name, for bounds whose operations would collide. */
export function summonEach<Goals extends object>(goals: CheckedEach<[], Goals>): SummonedEach<[], Goals>;
export function summonEach(goals: object): unknown {
  return summonEachIn(companions, goals);
}

/**
 * A function that takes a type's token, and summons this class for it.
 *
 * @example
 * const monoidOf = summoner(Monoid);
 * [monoidOf(Str).empty, monoidOf(Num).empty]; // => [ '', 0 ]
 */
export function summoner<Class extends Term & ((arg: never) => unknown)>(typeclass: Class): Summoner<[], Class>;
export function summoner(typeclass: unknown): unknown {
  return summonerIn(companions, typeclass);
}

/**
 * The instance of each class in a list, for a token that a generic function took as `Having` them.
 *
 * @example
 * const sorted = <T extends Term>(token: Having<typeof Ord | typeof Show, T>, items: readonly TypeOf<T>[]) => {
 *   const [ord, show] = summonFor([Ord, Show], token);
 *   return Ord.sort(ord, items).map((item) => show.show(item));
 * };
 * sorted(Num, [2, 1]); // => [ '1', '2' ]
 */
export function summonFor<Classes extends ClassOfTypes[], T extends Term>(
  classes: readonly [...Classes],
  token: Having<Classes[number], T>,
): { [I in keyof Classes]: Apply<Classes[I]["~kind"], TypeOf<T>> };
/** The instance of one class, for a token that a generic function took as `Having` it. */
// TypeScript 7 reports only the last overload's error, so the more common form comes last.
export function summonFor<Class extends ClassOfTypes, T extends Term>(
  typeclass: Class,
  token: Having<NoInfer<Class>, T>,
): Apply<Class["~kind"], TypeOf<T>>;
export function summonFor(classes: unknown, token: unknown): unknown {
  return summonForIn(companions, classes, token);
}

/**
 * For a token known only at run time. It is `Option.none` where the goal is missing or ambiguous.
 *
 * @example
 * const tokens: TypeToken<string>[] = [Str, typeToken("Email").of<string>()];
 * tokens.map((token) => trySummon(Show(token)).tag); // => [ 'some', 'none' ]
 */
export function trySummon<A>(goal: TypeToken<A>): Option<A>;
export function trySummon(goal: object): Option<unknown> {
  return trySummonIn(companions, goal);
}

/**
 * The tree of rules that the search uses, or the reason that it fails.
 *
 * @example
 * explain(Show(Arr(typeToken("Email").of<string>()))); // => 'No given Show<Email>, needed by Show<Arr<Email>>'
 */
export function explain(goal: AnyToken): string {
  return explainIn(companions, goal);
}

/**
 * Gives a function its context once. The result keeps its other parameters, generic ones too.
 *
 * @example
 * const label = (show: Show<number>, name: string, value: number) => `${name}: ${show.show(value)}`;
 * provide(summon(Show(Num)), label)("port", 80); // => 'port: 80'
 */
export function provide<Context, Args extends unknown[], R>(
  context: Context,
  f: (context: NoInfer<Context>, ...args: Args) => R,
): (...args: Args) => R {
  requireFunction("f", f);
  return (...args) => f(context, ...args);
}
