import { type None } from "kindred-ts";
import { type Some } from "kindred-ts";
import { summon } from "kindred-ts";
import { Show } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Num } from "kindred-ts";
import { Option } from "kindred-ts";
summon(Show(Arr(Option(Num)))).show([Option.some(1), Option.none]); // => '[Some(1), None]'
 
export {};
