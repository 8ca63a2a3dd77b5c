import { Either } from "../companion/index.js";
import type { EffectTypes, ValuesIn } from "../data/index.js";
import type { Apply, Bivariant, FunctionK, Kind, Kind3 } from "../kind/index.js";
import { requireFunction } from "../support/arguments.js";
import { INSPECT } from "../support/print.js";
import { builder } from "../token/constructor.js";
import { kindVariable, rule, type Named } from "../token/index.js";
import { continuationOf, continues } from "../typeclass/continuation.js";
import { requireOperations } from "../typeclass/dictionary.js";
import { Monad } from "../typeclass/index.js";
import { asCompanion } from "./as-companion.js";

/**
 * A program as a tree. Cast boundary, by `any`: the types of the values that pass between steps are forgotten
 * here, and the typed methods of `Free` are the only way to build a tree.
 */
type Tree =
  | { readonly is: "pure"; readonly value: any }
  | { readonly is: "instruction"; readonly instruction: any }
  // Gives `true` if the monad that runs the program continues at most once. `typeclass/continuation.ts` says why.
  | { readonly is: "continuesOnce" }
  | { readonly is: "flatMap"; readonly first: Tree; readonly next: (value: any) => Free<Kind, unknown> };

/** The `flatMap` callbacks still to be run, next first. It is immutable, since a monad may resume it many times. */
type Waiting = { readonly next: (value: unknown) => Free<Kind, unknown>; readonly rest: Waiting } | undefined;

type Position = readonly [tree: Tree, waiting: Waiting];

function treeOf(program: Free<Kind, unknown> | undefined): Tree {
  if (program?.tag !== "free") throw new TypeError("A function given to flatMap, tap or defer must return a Free");
  return program.tree;
}

/** Runs a program up to its next instruction. Each call is one round of `tailRecM`, so nothing recurses. */
function advance<G extends Kind, A>(
  monad: Monad<G>,
  interpret: <X>(instruction: any) => Apply<G, X>,
  [tree, waiting]: Position,
): Apply<G, Either<Position, A>> {
  const pause = (effect: Apply<G, unknown>) =>
    monad.map<unknown, Either<Position, A>>(effect, (value) => Either.left<Position>([{ is: "pure", value }, waiting]));
  for (;;) {
    switch (tree.is) {
      case "flatMap":
        waiting = { next: tree.next, rest: waiting };
        tree = tree.first;
        break;
      case "pure": {
        if (waiting === undefined) return monad.pure<Either<Position, A>>(Either.right(tree.value));
        const { next, rest } = waiting;
        tree = treeOf(next(tree.value));
        waiting = rest;
        break;
      }
      case "instruction":
        return pause(interpret<unknown>(tree.instruction));
      case "continuesOnce": {
        const how = continuationOf(monad);
        // Cast boundary: where the mark is an object, it is a step of that monad which gives the answer.
        return pause(typeof how === "object" ? (how as Apply<G, unknown>) : monad.pure<unknown>(how !== undefined));
      }
    }
  }
}

/**
 * Lets `gen` infer the union of the instructions that a block uses. It does that for errors, so `"~types"` lists the
 * instructions as its `errors`. There, `unknown` stands for all instructions.
 */
interface RebuildFree extends Kind3 {
  readonly type: FreeK<unknown extends this["arg2"] ? Kind : Extract<this["arg2"], Kind>>;
}

class FreeValue<out F extends Kind, out A> {
  declare readonly "~applied"?: Bivariant<[FreeK<F>, A]>;
  declare readonly "~types": EffectTypes<FreeK<F>, A, RebuildFree, never, F>;
  /** @internal */
  declare readonly tree: Tree;

  /** @internal */
  constructor(tree: Tree) {
    this.tree = tree;
  }

  get tag(): "free" {
    return "free";
  }

  map<B>(f: (value: A) => B): Free<F, B> {
    requireFunction("f", f);
    return new FreeValue({ is: "flatMap", first: this.tree, next: (value) => pure(f(value)) });
  }

  /** The result may use the instructions of either step. */
  flatMap<Next extends Free<Kind, unknown>>(f: (value: A) => Next): Free<F | Next["~types"]["errors"], ValuesIn<Next>> {
    requireFunction("f", f);
    return new FreeValue({ is: "flatMap", first: this.tree, next: f });
  }

  /** Runs the program that `f` gives, and keeps this one's value. */
  tap<Next extends Free<Kind, unknown>>(f: (value: A) => Next): Free<F | Next["~types"]["errors"], A> {
    requireFunction("f", f);
    const next = (value: A) => new FreeValue({ is: "flatMap", first: treeOf(f(value)), next: () => pure(value) });
    return new FreeValue({ is: "flatMap", first: this.tree, next });
  }

  /**
   * Runs the program in a monad: `interpret` turns each instruction into an effect of that monad. It is safe for the
   * stack if the monad's `tailRecM` is. With `Free.monad()` it rewrites the program into other instructions. The type
   * argument `Wide` widens the result's value type, for a monad that is not covariant.
   */
  foldMap<G extends Kind, Self extends Free<Kind, unknown> = this, Wide = never>(
    this: Self,
    monad: Monad<G>,
    interpret: NoInfer<FunctionK<Self["~types"]["errors"], G>>,
  ): Apply<G, Wide | ValuesIn<Self>> {
    type Result = Wide | ValuesIn<Self>;
    requireOperations("monad", monad, "tailRecM");
    requireFunction("interpret", interpret);
    return monad.tailRecM<Position, Result>([this.tree, undefined], (at) => advance<G, Result>(monad, interpret, at));
  }

  toString(): string {
    return "Free(…)";
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/**
 * A program made of the instructions `F`, which gives an `A`. It is only data, and does nothing until `foldMap` runs
 * it. `F` may be a union of kinds, for a program that uses several sets of instructions.
 */
export interface Free<out F extends Kind, out A> extends FreeValue<F, A> {}

export interface FreeK<F extends Kind> extends Kind {
  readonly type: Free<F, this["arg"]>;
}

interface OverInstructionsK extends Kind {
  readonly type: FreeK<Extract<this["arg"], Kind>>;
}

function pure<A>(value: A): Free<never, A> {
  return new FreeValue({ is: "pure", value });
}

const monad = <F extends Kind>(): Monad<FreeK<F>> =>
  continues(
    new FreeValue({ is: "continuesOnce" }),
    Monad.make<FreeK<F>>({ pure, map: (program, f) => program.map(f), flatMap: (program, f) => program.flatMap(f) }),
  );

const token = builder("<Free>")
  .ofTransformer<OverInstructionsK>()
  .with((Self) => [rule(Monad(Self(kindVariable("F"))), [], monad)]);

export interface FreeCompanion extends Named<typeof token> {
  /** A program with no instructions. */
  readonly pure: <A>(value: A) => Free<never, A>;
  /**
   * A program of one instruction.
   *
   * @example
   * type Question<A> = { readonly question: string; readonly read: (answer: string) => A };
   * interface AskK extends Kind {
   *   readonly type: Question<this["arg"]>;
   * }
   * const age = Free.lift<AskK, number>({ question: "Age?", read: Number });
   * age.map((years) => years + 1).foldMap(Id.monad, (ask) => ask.read("36")); // => 37
   */
  readonly lift: <F extends Kind, A>(instruction: Apply<F, A>) => Free<F, A>;
  /** A program that is built when it is reached, so that a recursive one takes no stack. */
  readonly defer: <Next extends Free<Kind, unknown>>(
    make: () => Next,
  ) => Free<Next["~types"]["errors"], ValuesIn<Next>>;
  /** Without a type argument, `gen`, `traverse` and `all` infer the instructions from the steps. */
  readonly monad: <F extends Kind = never>() => Monad<FreeK<F>>;
}

export const Free: FreeCompanion = asCompanion(token, {
  pure,
  lift: <F extends Kind, A>(instruction: Apply<F, A>): Free<F, A> => new FreeValue({ is: "instruction", instruction }),
  defer<Next extends Free<Kind, unknown>>(make: () => Next) {
    requireFunction("make", make);
    return pure(undefined).flatMap(() => make());
  },
  monad,
});
