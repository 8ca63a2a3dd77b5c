import { Hash, HashMap, Int, struct, summon } from "kindred-ts";

const Point = struct("Point", { x: Int, y: Int });
HashMap.from(summon(Hash(Point)), [[{ x: 1, y: 2 }, "treasure"]]).get({ x: 1, y: 2 }); // => 'treasure'
