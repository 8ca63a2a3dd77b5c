import { type IdK } from "kindred-ts";
import { zipRecords } from "kindred-ts";
import { type OptionK } from "kindred-ts";
import { Option } from "kindred-ts";
const patched = zipRecords<IdK, OptionK, IdK>((value, patch) => patch.getOrElse(() => value));
patched({ name: "Ada", age: 36 }, { name: Option.none, age: Option.some(37) }); // => { name: 'Ada', age: 37 }
 
export {};
