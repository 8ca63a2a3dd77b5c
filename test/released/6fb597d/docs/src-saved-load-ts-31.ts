import { MapK } from "kindred-ts";
import { type Right } from "kindred-ts";
import { Int } from "kindred-ts";
import { mapKLoad } from "kindred-ts";
import { mapKSave } from "kindred-ts";
import { savedKey } from "kindred-ts";
const count = savedKey("count", Int);
const text = JSON.stringify(mapKSave(MapK.of([count, 3])));
mapKLoad(JSON.parse(text), [count]).map(({ map }) => map.get(count)); // => Right(3)
 
export {};
