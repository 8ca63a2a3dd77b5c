import { Filterable } from "kindred-ts";
import { Arr } from "kindred-ts";
Filterable.partition(Arr.filterable, [1, 2, 3], (n) => n > 1); // => [ [ 2, 3 ], [ 1 ] ]
   
export {};
