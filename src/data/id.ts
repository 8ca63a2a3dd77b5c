import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { IdK } from "../kind/combinators.js";
import { catchAtOnce, continues } from "../typeclass/continuation.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { liftedGivens, type Lifted } from "./instance/container.js";

/** A value with no effect. It is the value itself. */
export type Id<A> = A;

const same = <A>(value: A): A => value;

const lifted: Lifted<IdK> = { eq: same, ord: same, hash: same, show: same };

const monad = continues(
  { loop: "tailRecM", catchAll: catchAtOnce() },
  makeMonad<IdK>({
    pure: same,
    flatMap: (value, f) => f(value),
    traverseArray: (items, f) => Array.from(items, (item) => f(item)),
    tailRecM(start, f) {
      let step = f(start);
      while (step.tag === "left") step = f(step.error);
      return step.value;
    },
  }),
);

const traversable = makeTraversable<IdK>({ traverse: (_, value, f) => f(value) });

const token = typeConstructor("Id")
  .of<IdK>()
  .with((Self) => [
    ...liftedGivens(Self, lifted),
    given(bareMonad(Self), monad),
    given(bareTraversable(Self), traversable),
  ]);

export interface IdCompanion extends Named<typeof token> {
  /** No effect at all: `flatMap(value, f)` is `f(value)`. It runs generic code on plain values. */
  readonly monad: Monad<IdK>;
  /** Treats a plain value as a container of one item. */
  readonly traversable: Traversable<IdK>;
}

export const Id: IdCompanion = companion<IdCompanion, typeof token>(token, { monad, traversable });
