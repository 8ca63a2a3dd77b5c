import { summon } from "kindred-ts";
import { Str } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { checkLaws } from "kindred-ts/laws";
import { monoidLaws } from "kindred-ts/laws";
await checkLaws(monoidLaws(Str.monoid), summon(Arbitrary(Str))); // => undefined
 
export {};
