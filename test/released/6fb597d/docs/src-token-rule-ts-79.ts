import { fallback } from "kindred-ts";
import { typeToken } from "kindred-ts";
import { variable } from "kindred-ts";
import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { tuple } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const Secret = typeToken("Secret").of<string>();
const lenient = scope(fallback(Show(variable("A")), [], () => ({ show: () => "?" })));
lenient.summon(Show(tuple(Num, Secret))).show([1, "hunter2"]); // => '(1, ?)'
 
export {};
