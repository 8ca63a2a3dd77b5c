import { typeConstructor } from "../given/constructor.js";
import { given, rule } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { ArrayK } from "../kind/containers.js";
import { Alternative, makeAlternative } from "../typeclass/alternative.js";
import { Filterable, makeFilterable } from "../typeclass/filterable.js";
import { Monad } from "../typeclass/monad.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { Traversable } from "../typeclass/traversable.js";
import { arrayMonad, arrayTraversable } from "./array-monad.js";
import { liftedGivens, type Lifted } from "./container.js";
import { sequence } from "./sequence.js";
import { varA } from "./variables.js";

const EMPTY: readonly never[] = Object.freeze([]);

function monoid<A>(): Monoid<readonly A[]> {
  return monoidOf<readonly A[]>(EMPTY, (a, b) => a.concat(b));
}

const alternative = makeAlternative<ArrayK>({ ...arrayMonad, emptyK: () => EMPTY, combineK: (a, b) => a.concat(b) });

const filterable = makeFilterable<ArrayK>({
  filterMap: (items, f) =>
    arrayMonad.flatMap(items, (item) => f(item).match({ none: () => EMPTY, some: (value) => [value] })),
});

const token = typeConstructor("Arr")
  .of<ArrayK>()
  .with((Self) => [
    ...liftedGivens(Self, sequence),
    rule(Monoid(Self(varA)), [], monoid),
    given(Monad(Self), arrayMonad),
    given(Alternative(Self), alternative),
    given(Traversable(Self), arrayTraversable),
    given(Filterable(Self), filterable),
  ]);

export interface ArrCompanion extends Named<typeof token>, Lifted<ArrayK> {
  /** Its `empty` is frozen. */
  readonly monoid: <A>() => Monoid<readonly A[]>;
  /** Every combination, in order. */
  readonly monad: Monad<ArrayK>;
  readonly alternative: Alternative<ArrayK>;
  readonly traversable: Traversable<ArrayK>;
  readonly filterable: Filterable<ArrayK>;
}

/** `readonly A[]`. */
export const Arr: ArrCompanion = companion<ArrCompanion, typeof token>(token, {
  ...sequence,
  monoid,
  monad: arrayMonad,
  alternative,
  traversable: arrayTraversable,
  filterable,
});
