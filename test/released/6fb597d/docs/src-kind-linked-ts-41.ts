import { type ArrayK } from "kindred-ts";
import { entry } from "kindred-ts";
import { key } from "kindred-ts";
import { type KeyK } from "kindred-ts";
import { MapK } from "kindred-ts";
const pair = entry<KeyK, ArrayK>();
MapK.from([pair(key<number>("ports"), [80]), pair(key<string>("hosts"), [])]).size; // => 2
 
export {};
