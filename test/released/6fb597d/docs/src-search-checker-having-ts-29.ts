import { type Right } from "kindred-ts";
import { type Term } from "kindred-ts";
import { summonFor } from "kindred-ts";
import { type Having } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Decoder } from "kindred-ts";
const parse = <T extends Term>(token: Having<typeof Decoder, T>, input: unknown) =>
  summonFor(Decoder, token).decode(input);
parse(Arr(Int), [1, 2]); // => Right([ 1, 2 ])
 
export {};
