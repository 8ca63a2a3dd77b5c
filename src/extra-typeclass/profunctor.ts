import { Fn } from "../data/fn.js";
import { Reader, type ReaderK2 } from "../data/reader.js";
import type { FnK2 } from "../kind/containers.js";
import type { Kind } from "../kind/kind.js";
import type { Apply2, Kind2 } from "../kind/kind2.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { chainFunctions } from "./compose-functions.js";

/** Something with an input and an output, as a function has, each of which can be adapted. */
export interface Profunctor<in out F extends Kind2> {
  /** Converts the input with `before`, and the output with `after`. */
  readonly dimap: <A, B, C, D>(
    fab: Apply2<F, A, B>,
    before: (input: C) => A,
    after: (output: B) => D,
  ) => Apply2<F, C, D>;
  /** Adapts only the input. */
  readonly lmap: <A, B, C>(fab: Apply2<F, A, B>, before: (input: C) => A) => Apply2<F, C, B>;
  /** Adapts only the output. */
  readonly rmap: <A, B, D>(fab: Apply2<F, A, B>, after: (output: B) => D) => Apply2<F, A, D>;
}

export interface ProfunctorK extends Kind {
  readonly type: Profunctor<Extract<this["arg"], Kind2>>;
}

export function makeProfunctor<F extends Kind2>(minimal: Minimal<Profunctor<F>, "dimap">): Profunctor<F> {
  const whole: Profunctor<F> = complete(minimal, ["dimap"], {
    lmap: <A, B, C>(fab: Apply2<F, A, B>, before: (input: C) => A) =>
      whole.dimap<A, B, C, B>(fab, before, (output) => output),
    rmap: <A, B, D>(fab: Apply2<F, A, B>, after: (output: B) => D) =>
      whole.dimap<A, B, A, D>(fab, (input) => input, after),
  });
  return whole;
}

const fn = makeProfunctor<FnK2>({ dimap: (f, before, after) => chainFunctions(chainFunctions(before, f), after) });

const reader = makeProfunctor<ReaderK2>({ dimap: (read, before, after) => read.local(before).map(after) });

const token = builder("<Profunctor>")
  .ofKind<ProfunctorK, Kind2>()
  .with((Self) => [given(Self(Fn), fn), given(Self(Reader), reader)]);

export interface ProfunctorCompanion extends Named<typeof token> {
  /** Builds an instance from `dimap`, and derives `lmap` and `rmap`. */
  readonly make: <F extends Kind2>(minimal: Minimal<Profunctor<F>, "dimap">) => Profunctor<F>;
}

/**
 * The typeclass for adapting both ends of a function-like type. It has instances for `Fn` and `Reader`.
 *
 * @example
 * const onText = summon(Profunctor(Fn)).dimap(Math.sqrt, (text: string) => Number(text), String);
 * onText("81"); // => '9'
 */
export const Profunctor: ProfunctorCompanion = companion<ProfunctorCompanion, typeof token>(token, {
  make: makeProfunctor,
});
