import { typeConstructor } from "../given/constructor.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { ComposeK, IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { mapFields, requireFields, type FieldsOf, type ModelOf, type RecordOf } from "../kind/record.js";
import { once } from "../support/once.js";
import { complete, type Minimal } from "./dictionary.js";
import { composeSemiApplicatives, SemiApplicative } from "./semi-applicative.js";

/** Independent effects, any number of them, none included. */
export interface Applicative<in out F extends Kind> extends SemiApplicative<F> {
  readonly pure: <A>(value: A) => Apply<F, A>;
  /** What every `traverse` comes down to. It is here so that an instance can do it with a plain loop. */
  readonly traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) => Apply<F, readonly B[]>;
}

export interface ApplicativeK extends Kind {
  readonly type: Applicative<Extract<this["arg"], Kind>>;
}

/** Results joined without copying, since an effect may continue more than once from the same ones. */
type Rope<A> = readonly [A] | readonly [Rope<A>, Rope<A>];

/** Combines by halves, in order, so that neither the effect nor the call stack nests deeply. */
export function traverseByHalves<F extends Kind, A, B>(
  applicative: Applicative<F>,
  items: readonly A[],
  f: (item: A) => Apply<F, B>,
): Apply<F, readonly B[]> {
  if (items.length === 0) return applicative.pure<readonly B[]>([]);
  const range = (from: number, to: number, middle = (from + to) >>> 1): Apply<F, Rope<B>> =>
    to - from === 1
      ? applicative.map<B, Rope<B>>(f(items[from]!), (value) => [value])
      : applicative.map2Lazy<Rope<B>, Rope<B>, Rope<B>>(
          range(from, middle),
          once(() => range(middle, to)),
          (a, b) => [a, b],
        );
  const flatten = (rope: Rope<B>, into: B[]): B[] =>
    rope.length === 1 ? (into.push(rope[0]), into) : flatten(rope[1], flatten(rope[0], into));
  return applicative.map<Rope<B>, readonly B[]>(range(0, items.length), (rope) => flatten(rope, []));
}

export function makeApplicative<F extends Kind>(minimal: Minimal<Applicative<F>, "pure" | "map2">): Applicative<F> {
  const whole: Applicative<F> = complete(minimal, ["pure", "map2"], {
    map: (fa, f) => whole.map2(fa, whole.pure(0), (value) => f(value)),
    map2Lazy: (fa, fb, f) => whole.map2(fa, fb(), f),
    traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) => traverseByHalves(whole, items, f),
  });
  return whole;
}

export function composeApplicatives<F extends Kind, G extends Kind>(
  outer: Applicative<F>,
  inner: Applicative<G>,
): Applicative<ComposeK<F, G>> {
  return makeApplicative<ComposeK<F, G>>({
    ...composeSemiApplicatives(outer, inner),
    pure: (value) => outer.pure(inner.pure(value)),
  });
}

function traverseRecord<G extends Kind, F extends Kind, Out extends Kind = IdK>(
  applicative: Applicative<G>,
  f: <A>(field: Apply<F, A>, name: string) => Apply<G, Apply<Out, A>>,
): <Model>(record: FieldsOf<F, Model>) => Apply<G, RecordOf<Out, Model>> {
  return <Model>(record: FieldsOf<F, Model>) => {
    requireFields("record", record);
    const fields: [string, any][] = Object.entries(record);
    type Done = Apply<Out, Probe>;
    const results = applicative.traverseArray<[string, any], Done>(fields, ([name, field]) => f<Probe>(field, name));
    return applicative.map(results, (values: readonly Done[]) => {
      let at = 0;
      return mapFields<F, Out, Model>(record, () => values[at++]!);
    });
  };
}

/** `unknown` for a known kind. For an abstract one it stays unresolved, and nothing fits it. */
export type Concrete<F> = [F] extends [never] ? never : unknown;

const token = typeConstructor("Applicative").extends(SemiApplicative).ofKind<ApplicativeK>();

export interface ApplicativeCompanion extends Named<typeof token> {
  readonly make: <F extends Kind>(minimal: Minimal<Applicative<F>, "pure" | "map2">) => Applicative<F>;
  /**
   * Turns a record or a tuple of effects into an effect of the record or tuple.
   *
   * @example
   * Applicative.all(Option.monad, { n: Option.some(1), s: Option.some("a") }); // => Some({ n: 1, s: 'a' })
   */
  readonly all: {
    // For a known kind, each field's type is read back from its effect. For an abstract one, from `Apply` itself.
    <F extends Kind, const Effects extends { readonly [Name in keyof Effects]-?: Apply<F, any> }>(
      applicative: Applicative<F> & NoInfer<Concrete<F>>,
      effects: Effects,
    ): Apply<F, ModelOf<F, Effects>>;
    <F extends Kind, Model extends [] | {}>(applicative: Applicative<F>, effects: FieldsOf<F, Model>): Apply<F, Model>;
  };
  /** Runs an effect for each field of a higher-kinded record. The kinds come first, so that the model is inferred. */
  readonly traverseRecord: <G extends Kind, F extends Kind, Out extends Kind = IdK>(
    applicative: Applicative<G>,
    f: <A>(field: Apply<F, A>, name: string) => Apply<G, Apply<Out, A>>,
  ) => <Model>(record: FieldsOf<F, Model>) => Apply<G, RecordOf<Out, Model>>;
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Applicative<F>,
    inner: Applicative<G>,
  ) => Applicative<ComposeK<F, G>>;
}

export const Applicative: ApplicativeCompanion = companion<ApplicativeCompanion, typeof token>(token, {
  make: makeApplicative,
  all: (applicative: Applicative<any>, effects: object) =>
    traverseRecord<any, any>(applicative, (effect) => effect)(effects),
  traverseRecord,
  compose: composeApplicatives,
});
