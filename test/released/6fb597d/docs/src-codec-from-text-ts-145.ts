import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
import { fromText } from "kindred-ts";
const Query = struct("Query", { page: Int, tags: Arr(Str) });
fromText.summon(Decoder(Query)).decode(new URLSearchParams("page=2&tags=a")); // => Right({ page: 2, tags: [ 'a' ] })
 
export {};
