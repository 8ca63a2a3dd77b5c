import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const [a, b] = [key<number>("a"), key<string>("b")];
MapK.of([a, 1]).edit((draft) => draft.set(b, "x").delete(a)); // => MapK(b -> 'x')
   
export {};
