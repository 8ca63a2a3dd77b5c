import { Arr, Int, key, MapK, mapKLoad, mapKSave, ObservableMapK, savedKey, Str } from "kindred-ts";

const words = key<number>("words");

const first = MapK.empty().set(words, 2);
first.get(words); // => 2

// @ts-expect-error 'string' is not assignable to parameter of type 'number'
first.set(words, "two");
type Plugin = (store: ObservableMapK, text: string) => void;

const countWords: Plugin = (store, text) => {
  store.set(words, text.match(/\S+/g)?.length ?? 0);
};

const drafts = key<readonly string[]>("drafts", { default: [] });
const keepDrafts: Plugin = (store, text) => {
  store.set(drafts, [...store.getOrDefault(drafts), text]);
};

const store = ObservableMapK.empty();
function edit(text: string) {
  for (const plugin of [countWords, keepDrafts]) plugin(store, text);
}

edit("Dear Ada");
store.snapshot(); // => MapK(words -> 2, drafts -> [ 'Dear Ada' ])
store.subscribe(words, (change) => console.log(`${change.value ?? 0} words`));

const before = store.snapshot();
edit("Dear Ada, hello"); // prints "3 words"
store.replace(before); // prints "2 words"

store.get(drafts); // => [ 'Dear Ada' ]
const fontSize = savedKey("view.fontSize", Int);
const recent = savedKey("files.recent", Arr(Str));
store.set(fontSize, 14).set(recent, ["letter.txt"]);

const text = JSON.stringify(mapKSave(store));

const loaded = mapKLoad(JSON.parse(text), [fontSize, recent]);
if (loaded.tag === "left") throw loaded.error;
loaded.value.map; // => MapK(view.fontSize -> 14, files.recent -> [ 'letter.txt' ])
