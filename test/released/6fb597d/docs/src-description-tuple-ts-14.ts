import { summon } from "kindred-ts";
import { tuple } from "kindred-ts";
import { Show } from "kindred-ts";
import { Bool } from "kindred-ts";
import { Num } from "kindred-ts";
import { Str } from "kindred-ts";
summon(Show(tuple(Str, Num, Bool))).show(["a", 1, true]); // => '(a, 1, true)'
 
export {};
