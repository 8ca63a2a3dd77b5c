/*
# A generic type that holds itself

Grade: medium

Describe `Thread`, so that it can be decoded, mapped and folded. A fold meets each post before its replies.
*/
import { Arr, Decoder, Foldable, Functor, generic, Num, Str, struct, summon } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Thread<A> {
  readonly replies: readonly Thread<A>[];
  readonly post: A;
}

// ---- Your part ----

const Thread = generic("Thread").as((A) => struct("Thread", { replies: Arr(Thread(A)), post: A }));

// ---- Checks: leave these as they are ----

expectTypeOf(summon(Decoder(Thread(Str)))).toEqualTypeOf<Decoder<Thread<string>>>();
expectTypeOf(summon(Decoder(Thread(Num)))).toEqualTypeOf<Decoder<Thread<number>>>();

const thread = <A>(post: A, ...replies: Thread<A>[]): Thread<A> => ({ post, replies });
const chat = thread("a", thread("bb", thread("ccc")), thread(""));
expect(summon(Foldable(Thread)).toArray(chat)).toEqual(["a", "bb", "ccc", ""]);
expect(summon(Functor(Thread)).map(chat, (post) => post.length)).toEqual(thread(1, thread(2, thread(3)), thread(0)));
