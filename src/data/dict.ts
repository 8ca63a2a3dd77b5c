import { bareDict } from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { DictK } from "../kind/containers.js";
import { Eq } from "../typeclass/eq.js";
import { bareFilterable } from "../typeclass/filterable.js";
import { Hash } from "../typeclass/hash.js";
import { bareMonoidK } from "../typeclass/monoid-k.js";
import { Monoid } from "../typeclass/monoid.js";
import { Ord } from "../typeclass/ord.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { showBy } from "../typeclass/show.js";
import { bareTraversable } from "../typeclass/traversable.js";
import { liftedGivens, type Lifted } from "./instance/container.js";
import { entriesEq, keyedValues, showEntries, type KeyedValues } from "./instance/keyed-values.js";
import { Pair } from "./pair.js";
import { Str } from "./str.js";
import { unorderedHash, unorderedOrd } from "./instance/unordered.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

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

const facts: TypeFacts = {
  holds: "object",
  writes: ["object"],
  least: 0,
  contents: (record) => [Object.values(record)],
};

const token = fillIn(bareDict, facts).with((Self) => [
  ...liftedGivens(Self, lifted),
  rule(Monoid(Self(varA)), [Semigroup(varA)], instances.monoid),
  given(bareMonoidK(Self), instances.monoidK),
  given(bareTraversable(Self), instances.traversable),
  given(bareFilterable(Self), instances.filterable),
]);

export interface DictCompanion extends Named<typeof token>, Lifted<DictK>, KeyedValues<DictK> {}

/** The token and the instances of `Record<string, A>`. Comparison ignores the order of fields. */
export const Dict: DictCompanion = companion<DictCompanion, typeof token>(token, { ...lifted, ...instances });
