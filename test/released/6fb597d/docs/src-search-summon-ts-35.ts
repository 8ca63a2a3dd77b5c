import { summonAll } from "kindred-ts";
import { Ord } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) => Ord.sort(ops, items).map((item) => ops.show(item));
ranked(summonAll(Show(Num), Ord(Num)), [2, 1]); // => [ '1', '2' ]
 
export {};
