import { given } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Num } from "kindred-ts";
const hex = scope(given(Show(Num), { show: (n) => n.toString(16) }));
hex.summon(Show(Arr(Num))).show([255]); // => '[ff]'
 
export {};
