import { MapK } from "kindred-ts";
import { type Right } from "kindred-ts";
import { Int } from "kindred-ts";
import { mapKClaim } from "kindred-ts";
import { mapKLoad } from "kindred-ts";
import { mapKSave } from "kindred-ts";
import { savedKey } from "kindred-ts";
const count = savedKey("count", Int);
const early = mapKLoad(mapKSave(MapK.of([count, 3])), []);
early.map(({ map }) => mapKClaim(map, [count]).map); // => Right(MapK(count -> 3))
 
export {};
