// The search as `summon` sees it: a goal's argument type, and its result type.
import type { TypeOf } from "../../kind/type-of.js";
import type { Term } from "../../token/term.js";
import type { Vague } from "../../token/exact.js";
import type { Found, Outcome, Sentence } from "./outcome.js";
import type { PartsOf } from "./parts.js";
import type { Start } from "./path.js";
import type { PartFailures, Solve } from "./search.js";

/** The `infer` gives it a plain bound. Without one, the checker would run the search on type parameters to find it. */
export type Search<Layers extends unknown[], Goal extends Term> =
  Prepare<Layers, Goal> extends "ready"
    ? Solve<Layers, Goal, Start> extends infer O extends Outcome
      ? O
      : never
    : never;

/** The goal itself where the search finds it, and otherwise the sentence, which no token fits. */
export type Checked<O, Goal, _IfAbstract = AbstractToken> = [O] extends [Found] ? Goal : NoInfer<Sentence<O>>;

// Where the goal is a type parameter, the checker prints `Checked` unresolved, and this with it.
type AbstractToken = "A token is abstract: take the instance as a parameter, and summon it where the type is known";

export type Summoned<O> = O extends Found ? (unknown extends O["instance"] ? TypeOf<O["goal"]> : O["instance"]) : never;

/**
 * Changes no answer. It derives the deepest structs of a model first, in a loop, so that the search proper
 * finds each one in the checker's cache and never nests deeply.
 */
type Prepare<Layers extends unknown[], Goal extends Term> = [Vague<Goal>] extends [never]
  ? Goal extends { readonly "~head": infer Class extends Term; readonly "~args": [infer Subject extends Term] }
    ? DeriveEach<Layers, Class, Levels<Described<Subject>, []>>
    : "ready"
  : "ready";

type Levels<Level extends Term, Above extends Term[]> = [Level] extends [never]
  ? Above
  : Levels<Below<Level>, [Level, ...Above]>;

type Below<T extends Term> = T extends unknown ? Described<PartsOf<T>[keyof PartsOf<T>]> : never;

type Described<T> = T extends { readonly "~head": unknown; readonly "~args": readonly (infer Arg)[] }
  ? Described<Arg>
  : T extends Term & { readonly "~parts": unknown; readonly "~type": unknown }
    ? T extends { readonly "~recursive": true }
      ? never
      : T
    : never;

type DeriveEach<Layers extends unknown[], Class extends Term, Left> = Left extends [
  infer Level extends Term,
  ...infer Above,
]
  ? [DeriveLevel<Layers, Class, Level>] extends [unknown]
    ? DeriveEach<Layers, Class, Above>
    : never
  : "ready";

type DeriveLevel<Layers extends unknown[], Class extends Term, T extends Term> = T extends unknown
  ? PartFailures<Layers, Class, T, Start>
  : never;

/** The error that summoning a goal gives, or `never`. For type tests; `S` is the scope, if there is one. */
export type Why<Goal extends Term, S = undefined> = Sentence<
  Search<S extends { readonly "~layers": (layers: any) => infer Layers extends unknown[] } ? Layers : [], Goal>
>;
