import { summon } from "kindred-ts";
import { Int } from "kindred-ts";
import { DecodeError } from "kindred-ts";
import { Decoder } from "kindred-ts";
Decoder.decodeOrThrow(summon(Decoder(Int)), "1"); // throws DecodeError: Expected an integer, got string
   
export {};
