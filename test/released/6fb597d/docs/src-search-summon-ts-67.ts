import { type TypeOf } from "kindred-ts";
import { type Term } from "kindred-ts";
import { summonFor } from "kindred-ts";
import { type Having } from "kindred-ts";
import { Ord } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const sorted = <T extends Term>(token: Having<typeof Ord | typeof Show, T>, items: readonly TypeOf<T>[]) => {
  const [ord, show] = summonFor([Ord, Show], token);
  return Ord.sort(ord, items).map((item) => show.show(item));
};
sorted(Num, [2, 1]); // => [ '1', '2' ]
 
export {};
