import { summon } from "kindred-ts";
import { union } from "kindred-ts";
import { Show } from "kindred-ts";
import { Num } from "kindred-ts";
const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });
summon(Show(Shape)).show({ kind: "circle", radius: 2 }); // => 'Shape.circle(radius = 2)'
 
export {};
