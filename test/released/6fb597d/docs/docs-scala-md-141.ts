import { Option, type Apply, type HasKind, type Kind } from "kindred-ts";

interface Box<A> extends HasKind<BoxK, A> {
  readonly content: A;
}
interface BoxK extends Kind {
  readonly type: Box<this["arg"]>;
}

const twice = <F extends Kind, A>(value: Apply<F, A>): Apply<F, A>[] => [value, value];
const box: Box<number> = { content: 1 };
twice(box)[0]?.content; // => 1
twice(Option.some("a"))[1]; // => Some('a')
