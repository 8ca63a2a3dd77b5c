import { type TypeOf } from "kindred-ts";
import { summon } from "kindred-ts";
import { optional } from "kindred-ts";
import { struct } from "kindred-ts";
import { Ord } from "kindred-ts";
import { Num } from "kindred-ts";
import { Str } from "kindred-ts";
const Point = struct("Point", { x: Num, y: Num, label: optional(Str) });
type Point = TypeOf<typeof Point>;
summon(Ord(Point)).compare({ x: 1, y: 2 }, { x: 1, y: 3 }); // => -1
 
export {};
