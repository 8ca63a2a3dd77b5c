import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { withDefault } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Query = struct("Query", { page: withDefault(Int, 1), tags: withDefault(Arr(Str), []) });
summon(Decoder(Query)).decode({}); // => Right({ page: 1, tags: [] })
 
export {};
