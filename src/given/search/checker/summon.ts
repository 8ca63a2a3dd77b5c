// The search as `summon` sees it: a goal's argument type, and its result type.
import type { TermKey, Term } from "../../token/term.js";
import type { Vague, Widened } from "../../token/exact.js";
import type { Solve } from "./memo.js";
import type { Fails, Found, Outcome } from "./outcome.js";
import type { QuickProof } from "./quick-proof.js";
import type { MessageOf } from "./message.js";
import type { TypeOf } from "../../../kind/type-of.js";

/**
 * A goal's outcome. In generic code the checker looks into both branches of a conditional type, but not into a
 * member whose name is not known yet: so the search is a member. The `infer` gives the result a plain bound.
 */
export type Search<Layers extends unknown[], Goal extends Term> = Answers<
  Layers,
  Goal
>[Sight<Goal>] extends infer O extends Outcome
  ? O
  : never;

interface Answers<in out Layers extends unknown[], in out Goal extends Term> {
  readonly [unknown: string]: unknown;
  readonly exact: OrSolved<QuickProof<Layers, Goal>, Layers, Goal>;
  readonly vague: Fails<"unseen", Widened>;
}

type OrSolved<Proved, Layers extends unknown[], Goal extends Term> = [Proved] extends [never]
  ? Solve<Layers, Goal>
  : Proved;

/** A goal has no key while the checker, in the middle of a call, takes one of its arguments for `never`. */
export type Sight<Goal extends Term> = (
  [Vague<Goal>] extends [never] ? ([TermKey<Goal>] extends [never] ? "vague" : "exact") : "vague"
) extends infer Name extends string
  ? Name
  : never;

/** The goal itself where the search finds it, and otherwise the error message, which no token fits. */
export type Checked<O, Goal, _IfAbstract = AbstractToken> = [O] extends [Found] ? Goal : NoInfer<MessageOf<O>>;

// Where the goal is a type parameter, the checker prints `Checked` unresolved, and this with it.
type AbstractToken = "A token is abstract: take the instance as a parameter, and summon it where the type is known";

export type Summoned<O> = O extends Found ? (unknown extends O["instance"] ? TypeOf<O["goal"]> : O["instance"]) : never;

/**
 * The error that summoning a goal gives, or `never`. For type tests; `S` is the scope, if there is one.
 *
 * @example
 * const Email = typeToken("Email").of<string>();
 * const goal = Show(Email);
 * const message: Why<typeof goal> = "No given Show<Email>";
 */
export type Why<Goal extends Term, S = undefined> = MessageOf<
  Search<S extends { readonly "~layers": (layers: never) => infer Layers extends unknown[] } ? Layers : [], Goal>
>;
