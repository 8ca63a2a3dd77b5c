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
