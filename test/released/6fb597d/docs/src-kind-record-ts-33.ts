import { type IdK } from "kindred-ts";
import { type ArrayK } from "kindred-ts";
import { mapRecord } from "kindred-ts";
mapRecord<IdK, ArrayK>((value) => [value])({ name: "Ada", age: 36 }); // => { name: [ 'Ada' ], age: [ 36 ] }
 
export {};
