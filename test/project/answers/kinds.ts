// Chapters 1 to 4.
import type { Answers } from "./answer.js";

export const kinds: Answers = {
  "01-1": {
    wrong: [{ 'this["arg"]': "number" }],
    right: 'type Maybe<A> = undefined | A; interface MaybeK extends Kind { type: Maybe<this["arg"]> }',
  },
  "01-2": {
    wrong: [{ "Apply<F, string>": "Promise<string>" }],
    right: "type Store<F extends Kind> = { read(name: string): Apply<F, string>; size(): Apply<F, number> };",
  },
  "01-3": {
    wrong: [{ "() => A": "() => number" }],
    right: { "interface Lazy<A> extends HasKind<LazyK, A>": "type Lazy<A> = HasKind<LazyK, A> &" },
  },
  "01-4": {
    wrong: [
      "type SearchK = ComposeK<PromiseK, ComposeK<ArrayK, Fix1<ResultK2, string>>>;",
      'import type { Kind } from "kindred-ts"; interface SearchK extends Kind { type: Promise<Result<string, readonly this["arg"][]>> }',
    ],
    right: "type LaterK = ComposeK<PromiseK, Fix1<ResultK2, string>>; type SearchK = ComposeK<LaterK, ArrayK>;",
  },
  "02-1": {
    wrong: ["type Apply<F extends Kind, A> = A[];"],
    right: 'type With<F, A> = { arg: A } & F; type Apply<F extends Kind, A> = With<F, A>["type"];',
  },
  "02-2": {
    wrong: [{ "value: A": "value: unknown" }],
    right: 'interface TimedK extends Kind { type: Record<"value", this["arg"]> & { at: Date } }',
  },
  "02-3": {
    wrong: [{ "Items[Index]": "Items[number]" }],
    right: `type MapTuple<F extends Kind, Items extends unknown[]> =
      Items extends [infer Head, ...infer Tail] ? [Apply<F, Head>, ...MapTuple<F, Tail>] : [];`,
  },
  "02-4": {
    wrong: [{ '(F & { readonly arg: A })["type"]': "A[]" }],
    right: { "{ readonly kind: F; readonly arg: (value: A) => A }": "[F, (value: A) => A]" },
  },
  "03-1": {
    wrong: [{ 'OfSubscribe = "covariant"': 'OfSubscribe = "contravariant"' }, { '"invariant"': "VarianceOf<UpdateK>" }],
    right: { 'OfSubscribe = "covariant"': "OfSubscribe = OfParser" },
  },
  "03-2": {
    wrong: ["interface Handler<A> { handle(value: Readonly<A>): void }"],
    right: "interface Handler<in A> { handle: (value: A) => void }",
  },
  "03-3": {
    wrong: [{ "Invariant<A>": "A" }, { "Invariant<A>": "(value: A) => void" }],
    right: "interface Slot<in out A> { readonly index: number }",
  },
  "03-4": {
    wrong: [
      "const orMissing = <F extends ArrayK>(value: readonly string[]): readonly (string | undefined)[] => value;",
    ],
    right:
      "function orMissing<F extends CovariantKind>(value: Apply<F, string>): Apply<F, undefined | string> { return value; }",
  },
  "04-1": {
    wrong: [{ "ArrayK, Model": "ArrayK, Booking" }],
    right: { "RecordOf<ConstK<boolean>, Model>": "{ readonly [Name in keyof Model]: boolean }" },
  },
  "04-2": {
    wrong: [
      "const last: FunctionK<ArrayK, OptionK> = () => Option.none;",
      { reduce: "reduceRight" },
      "const last = <A>(items: readonly A[]): Option<A> => { const item = items.at(-1); return item === undefined ? Option.none : Option.some(item); };",
    ],
    right: `function last<A>(items: readonly A[]): Option<A> {
      const [found = Option.none] = items.slice(-1).map((item) => Option.some(item));
      return found;
    }`,
  },
  "04-3": {
    wrong: [{ "test(value)": "true" }],
    right: { "(value, test) => test(value)": "function (value, passes) { return passes(value); }" },
  },
};
