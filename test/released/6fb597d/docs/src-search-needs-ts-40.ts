import { rule } from "kindred-ts";
import { Outer } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Num } from "kindred-ts";
const marked = rule(Show(Num), [Outer(Show(Num))], (inner) => ({ show: (n) => `<${inner.show(n)}>` }));
scope(marked).summon(Show(Arr(Num))).show([1, 2]); // => '[<1>, <2>]'
 
export {};
