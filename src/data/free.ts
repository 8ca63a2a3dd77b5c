// A `Free` program is a tree of `Steps`, as a transformer is. Its state is the interpreter, and each instruction is an
// action that asks the interpreter for an effect.
import type { EffectTypes } from "./values/index.js";
import { ACTION, FLAT_MAP, givingTag, keepingValue, MAP, PURE, Steps } from "./values/steps.js";
import { stepsOperations } from "./instance/steps-monad.js";
import type { Apply, Bivariant, FunctionK, Kind, Kind3 } from "../kind/index.js";
import { builder } from "../given/token/constructor.js";
import { kindVariable, rule, type Named } from "../given/token/index.js";
import { effectAction, runIn, throughBase, type AnyMonad } from "./instance/run-in.js";
import { continues } from "../typeclass/continuation.js";
import { Monad } from "../typeclass/index.js";
import { companion } from "../given/token/define.js";
import type { ValuesIn } from "./values/branches.js";
import { requireFunction } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";

/** Lets `gen` infer the union of the instructions that a block uses. `unknown` stands for all instructions. */
interface RebuildFree extends Kind3 {
  readonly type: FreeK<unknown extends this["arg2"] ? Kind : Extract<this["arg2"], Kind>>;
}

const givingFree = <A>(f: (value: A) => unknown): ((value: A) => unknown) =>
  givingTag("free", "A function given to flatMap, tap or defer must return a Free", f);

class FreeValue<out F extends Kind, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[FreeK<F>, A]>;
  declare readonly "~types": EffectTypes<FreeK<F>, A, RebuildFree, never, F>;

  /** Always `"free"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "free" {
    return "free";
  }

  /** Changes the program's result, and adds no instruction. */
  map<B>(f: (value: A) => B): Free<F, B> {
    return step(MAP, this, f);
  }

  /** The result may use the instructions of either step. */
  flatMap<Next extends Free<Kind, unknown>>(
    f: (value: A) => Next,
  ): Free<F | Next["~types"]["gathered"], ValuesIn<Next>> {
    return step(FLAT_MAP, this, givingFree(f));
  }

  /** Runs the program that `f` gives, and keeps this one's value. */
  tap<Next extends Free<Kind, unknown>>(f: (value: A) => Next): Free<F | Next["~types"]["gathered"], A> {
    return step(FLAT_MAP, this, keepingValue(givingFree(f)));
  }

  /**
   * Runs the program in a monad: `interpret` turns each instruction into an effect of that monad. It is safe for the
   * stack if the monad's `tailRecM` is. With `Free.monad()` it rewrites the program into other instructions. The type
   * argument `Wide` widens the result's value type, for a monad that is not covariant.
   */
  foldMap<G extends Kind, Self extends Free<Kind, unknown> = this, Wide = never>(
    this: Self,
    monad: Monad<G>,
    interpret: NoInfer<FunctionK<Self["~types"]["gathered"], G>>,
  ): Apply<G, Wide | ValuesIn<Self>>;
  foldMap(monad: AnyMonad, interpret: unknown): unknown {
    requireOperations("monad", monad, "tailRecM");
    requireFunction("interpret", interpret);
    return runIn(monad, this, interpret, (_, end) => end.source);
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

/** Cast boundary: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): Free<never, never> {
  return new FreeValue<never, never>(op, source, next);
}

const pure = <A>(value: A): Free<never, A> => step(PURE, value);

type Interpreter = (instruction: unknown) => unknown;

const lift = (instruction: unknown): Free<never, never> =>
  step(
    ACTION,
    effectAction(
      (interpret: Interpreter) => interpret(instruction),
      (value, interpret) => [interpret, pure(value)],
    ),
  );

const monad = <F extends Kind>(): Monad<FreeK<F>> =>
  continues(throughBase(step), Monad.make(stepsOperations<FreeK<F>>(pure)));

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
  ) => Free<Next["~types"]["gathered"], ValuesIn<Next>>;
  /** Without a type argument, `gen`, `traverse` and `all` infer the instructions from the steps. */
  readonly monad: <F extends Kind = never>() => Monad<FreeK<F>>;
}

export const Free: FreeCompanion = companion<FreeCompanion, typeof token>(token, {
  pure,
  lift,
  defer: (make: () => unknown) => (
    requireFunction("make", make),
    step(
      FLAT_MAP,
      pure(undefined),
      givingFree(() => make()),
    )
  ),
  monad,
});
