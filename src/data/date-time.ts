import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareDateTime } from "../given/token/built-in.js";
import { Eq } from "../typeclass/eq.js";
import { Hash } from "../typeclass/hash.js";
import { Ord } from "../typeclass/ord.js";
import { showBy } from "../typeclass/show.js";
import { Num } from "./num.js";
import { orderedGivens, type Ordered } from "./instance/primitive.js";

const time = (date: Date): number => date.getTime();

const instances: Ordered<Date> = {
  eq: Eq.contramap(Num.eq, time),
  ord: Ord.contramap(Num.ord, time),
  hash: Hash.contramap(Num.hash, time),
  show: showBy((date) => date.toJSON() ?? "Invalid Date"),
};

const token = fillIn(bareDateTime, { holds: "Date", writes: ["string"] }).with((Self) =>
  orderedGivens(Self, instances),
);

export interface DateTimeCompanion extends Named<typeof token>, Ordered<Date> {}

/** A native `Date`, compared by its instant. */
export const DateTime: DateTimeCompanion = companion<DateTimeCompanion, typeof token>(token, instances);
