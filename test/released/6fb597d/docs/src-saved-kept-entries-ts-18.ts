import { MapK } from "kindred-ts";
import { type Right } from "kindred-ts";
import { Str } from "kindred-ts";
import { keptEntries } from "kindred-ts";
import { mapKLoad } from "kindred-ts";
import { mapKSave } from "kindred-ts";
import { savedKey } from "kindred-ts";
const json = mapKSave(MapK.of([savedKey("theme.name", Str), "dark"]));
mapKLoad(json, []).map(({ map }) => [...map.getOrThrow(keptEntries).keys()]); // => Right([ 'theme.name' ])
 
export {};
