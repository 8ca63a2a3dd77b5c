import { Filterable } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Either } from "kindred-ts";
const parse = (text: string) => (/^\d+$/.test(text) ? Either.right(Number(text)) : Either.left(text));
Filterable.partitionMap(Arr.filterable, ["1", "x", "2"], parse); // => [ [ 'x' ], [ 1, 2 ] ]
   
export {};
