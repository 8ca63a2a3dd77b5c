import type { Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { FLAT_MAP, LEAF, MAP, PURE, runSync, Steps } from "./steps.js";

/** A synchronous computation that starts when it is run, and may recurse to any depth. */
export class Eval<out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[EvalK, A]>;

  get tag(): "eval" {
    return "eval";
  }

  map<B>(f: (value: A) => B): Eval<B> {
    return new Eval(MAP, this, f);
  }

  flatMap<B>(f: (value: A) => Eval<B>): Eval<B> {
    return new Eval(FLAT_MAP, this, f);
  }

  /** The same computation, which runs at most once. */
  memoize(): Eval<A> {
    let known: Eval<A> | undefined;
    return deferEval(() => known ?? this.flatMap((value) => (known = now(value))));
  }

  run(): A {
    return runSync(this, undefined);
  }
}

export interface EvalK extends Kind {
  readonly type: Eval<this["arg"]>;
}

export function now<A>(value: A): Eval<A> {
  return new Eval(PURE, value);
}

export function always<A>(compute: () => A): Eval<A> {
  requireFunction("compute", compute);
  return new Eval(LEAF, () => compute());
}

export function deferEval<A>(make: () => Eval<A>): Eval<A> {
  requireFunction("make", make);
  return now(undefined).flatMap(() => make());
}
