import { type IdK } from "kindred-ts";
import { key } from "kindred-ts";
import { type KeyK } from "kindred-ts";
import { MapK } from "kindred-ts";
import { type OptionK } from "kindred-ts";
import { type Some } from "kindred-ts";
import { mapKTraverse } from "kindred-ts";
import { Option } from "kindred-ts";
const [port, host] = [key<number>("port"), key<string>("host")];
const partial = MapK.empty<KeyK, OptionK>().set(port, Option.some(80)).set(host, Option.some("a"));
mapKTraverse(Option.monad, partial).into<IdK>((option) => option); // => Some(MapK(port -> 80, host -> 'a'))
 
export {};
