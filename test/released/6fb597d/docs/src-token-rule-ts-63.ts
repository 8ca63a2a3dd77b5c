import { rule } from "kindred-ts";
import { variable } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Num } from "kindred-ts";
const A = variable("A");
const lines = rule(Show(Arr(A)), [Show(A)], (item) => ({ show: (items) => items.map((x) => item.show(x)).join("/") }));
scope(lines).summon(Show(Arr(Num))).show([1, 2]); // => '1/2'
 
export {};
