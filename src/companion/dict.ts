import { typeConstructor } from "../given/constructor.js";
import { given, rule } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { DictK } from "../kind/containers.js";
import { Eq } from "../typeclass/eq.js";
import { Filterable } from "../typeclass/filterable.js";
import { Hash } from "../typeclass/hash.js";
import { MonoidK } from "../typeclass/monoid-k.js";
import { Monoid } from "../typeclass/monoid.js";
import { Ord } from "../typeclass/ord.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { showBy } from "../typeclass/show.js";
import { Traversable } from "../typeclass/traversable.js";
import { liftedGivens, type Lifted } from "./container.js";
import { entriesEq, keyedValues, showEntries, type KeyedValues } from "./keyed-values.js";
import { Pair } from "./pair.js";
import { Str } from "./str.js";
import { unorderedHash, unorderedOrd } from "./unordered.js";
import { varA } from "./variables.js";

const lifted: Lifted<DictK> = {
  eq: (value) => Eq.contramap(entriesEq(Str.hash, value), (record) => Object.entries(record)),
  ord: (value) => Ord.contramap(unorderedOrd(Pair.ord(Str.ord, value)), (record) => Object.entries(record)),
  hash: (value) => Hash.contramap(unorderedHash(Pair.hash(Str.hash, value)), (record) => Object.entries(record)),
  show: (value) => showBy((record) => `{${showEntries(Str.show, value, ": ", Object.entries(record))}}`),
};

// `Object.fromEntries` defines each field, so `__proto__` is an ordinary name.
const instances = keyedValues<DictK, string>({
  of: (record) => Object.entries(record),
  to: (entries) => Object.fromEntries(entries),
});

const token = typeConstructor("Dict")
  .of<DictK>()
  .with((Self) => [
    ...liftedGivens(Self, lifted),
    rule(Monoid(Self(varA)), [Semigroup(varA)], instances.monoid),
    given(MonoidK(Self), instances.monoidK),
    given(Traversable(Self), instances.traversable),
    given(Filterable(Self), instances.filterable),
  ]);

export interface DictCompanion extends Named<typeof token>, Lifted<DictK>, KeyedValues<DictK> {}

/** `Record<string, A>`. Comparison ignores the order of fields. */
export const Dict: DictCompanion = companion<DictCompanion, typeof token>(token, { ...lifted, ...instances });
