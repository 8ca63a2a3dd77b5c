import { key } from "kindred-ts";
import { ObservableMapK } from "kindred-ts";
const port = key<number>("port");
const store = ObservableMapK.empty();
const seen: unknown[] = [];
store.subscribe(port, (change) => seen.push(change.value));
store.set(port, 80).set(port, 80).delete(port);
seen; // => [ 80, undefined ]
 
export {};
