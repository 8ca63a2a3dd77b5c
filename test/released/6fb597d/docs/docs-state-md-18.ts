import { key, ObservableMapK } from "kindred-ts";

const [port, host] = [key<number>("port"), key<string>("host")];
const store = ObservableMapK.empty();
const log: string[] = [];
const undos: (() => void)[] = [];

const stop = store.subscribe(port, (change) => log.push(`${change.type} ${change.previous} to ${change.value}`));
store.subscribe((change) => undos.push(change.undo));

store.set(port, 80);
store.batch(() => store.set(port, 81).set(host, "a").set(port, 82));
log; // => [ 'add undefined to 80', 'update 80 to 82' ]

undos.pop()?.();
store.snapshot(); // => MapK(port -> 82)
stop();
const tags = key<string[]>("tags");
// Each sorted copy is a new array, and so a change. Write only where the list is not yet sorted.
store.subscribe(tags, ({ value = [] }) => store.set(tags, [...value].sort()));
store.set(tags, ["b", "a"]); // throws ListenerLoopError: A listener keeps rewriting key 'tags': stopped at the limit of 10000 repeats
