import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { oneOf } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Author = oneOf(Str, struct("Person", { name: Str }));
summon(Decoder(Arr(Author))).decode(["Ada", { name: "Grace" }]); // => Right([ 'Ada', { name: 'Grace' } ])
 
export {};
