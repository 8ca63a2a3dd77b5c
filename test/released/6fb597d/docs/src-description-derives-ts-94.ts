import { scope } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { recursive } from "kindred-ts";
import { deriveLater } from "kindred-ts";
import { Eq } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const Point = recursive("Point")
  .of<{ readonly x: number }>()
  .derives(Eq)
  .as(() => struct("Point", { x: Num }));
scope(deriveLater(Show)).summon(Show(Point)).show({ x: 1 }); // => 'Point(x = 1)'
 
export {};
