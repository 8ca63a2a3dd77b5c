import { gen, Monad, Reader, type ReaderK } from "kindred-ts";

const peeking = Monad.make<ReaderK<unknown>>({ pure: Reader.pure, flatMap: (reader, f) => f(reader.run("text")) });
gen(peeking, function* (bind) {
  return yield* bind(Reader.ask<number>());
}).run(1); // => 'text'
