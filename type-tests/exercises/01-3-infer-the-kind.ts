/*
# Let the compiler infer a kind

Grade: medium

`twice` works for any kind, but the compiler cannot tell which kind a `Lazy` belongs to. Change `Lazy`, so that the
call needs no type arguments.
*/
import type { Apply, HasKind, Kind } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

const twice = <F extends Kind, A>(value: Apply<F, A>): Apply<F, A>[] => [value, value];

// ---- Your part ----

interface Lazy<A> {
  readonly force: () => A;
}
interface LazyK extends Kind {
  readonly type: Lazy<this["arg"]>;
}

// ---- Checks: leave these as they are ----

const answer: Lazy<number> = { force: () => 42 };
expectTypeOf(twice(answer)).toEqualTypeOf<Lazy<number>[]>();
expectTypeOf(answer.force()).toEqualTypeOf<number>();
expectTypeOf(twice(valueOf<Lazy<string>>())).toEqualTypeOf<Lazy<string>[]>();
expectTypeOf(valueOf<Lazy<string>>().force()).toEqualTypeOf<string>();
