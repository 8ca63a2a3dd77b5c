// Generic descriptions of each sort: a struct, a union, a `oneOf`, a tuple, two parameters, and recursion.
import { Arr, generic, Int, literal, oneOf, optional, recursive, Str, struct, tuple, union } from "kindred-ts";
import type { Kind, Kind2, TypeToken } from "kindred-ts";

export const Slice = generic("Slice").as((A) => struct("Slice", { items: Arr(A), total: Int }));

export const Remote = generic("Remote").as((A) =>
  union("Remote", "tag", { loading: {}, failed: { why: Str }, ok: { value: A } }),
);

export const Result = generic("Result").as2((E, A) => union("Result", "tag", { err: { error: E }, ok: { value: A } }));

export const Answer = generic("Answer").as((A) =>
  union("Answer", "ok", [
    struct("Yes", { ok: literal(true), data: struct("Data", { it: A }) }),
    struct("No", { ok: literal(false) }),
  ]),
);

export const Twice = generic("Twice").as((A) => tuple(A, A));

export interface Node<A> {
  readonly value: A;
  readonly children: readonly Node<A>[];
}
interface NodeK extends Kind {
  readonly type: Node<this["arg"]>;
}
export const Node = generic("Node")
  .of<NodeK>()
  .as((A, Node) => struct("Node", { value: A, children: Arr(Node) }));

export const leaf = <A>(value: A): Node<A> => ({ value, children: [] });

export type Rose<N, L> =
  | { readonly tag: "leaf"; readonly leaf: L }
  | { readonly tag: "fork"; readonly label: N; readonly kids: readonly Rose<N, L>[] };
interface RoseK extends Kind2 {
  readonly type: Rose<this["arg1"], this["arg2"]>;
}
export const Rose = generic("Rose")
  .of2<RoseK>()
  .as((N, L, Rose) => union("Rose", "tag", { leaf: { leaf: L }, fork: { label: N, kids: Arr(Rose) } }));

export type Nested<A> = A | readonly Nested<A>[];
interface NestedK extends Kind {
  readonly type: Nested<this["arg"]>;
}
export const Nested = generic("Nested")
  .of<NestedK>()
  .as((A, Nested) => oneOf(A, Arr(Nested)));

/** A plain type that holds itself through a generic one. */
export interface Doc {
  readonly outline?: Node<Doc>;
}
export const Doc = recursive("Doc")
  .of<Doc>()
  .as((Doc) => struct("Doc", { outline: optional(Node(Doc)) }));

export const genericModels: TypeToken<any>[] = [
  Slice(Remote(Int)),
  Remote(Remote(Str)),
  Result(Str, Slice(Int)),
  struct("Answers", { a: Answer(Int), b: Answer(Str) }),
  Twice(optional(Int)),
  Node(Node(Int)),
  Rose(Str, Int),
  Nested(Int),
  Doc,
];
