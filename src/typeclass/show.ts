import { typeConstructor } from "../given/token/constructor.js";
import { bySupertype, derive, type Field, type Product, type Whole } from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";

/** Turns an `A` into text for people to read. */
export interface Show<in A> {
  /** The value as text for a person, as in a log. It need not be possible to parse it. */
  readonly show: (value: A) => string;
}

export interface ShowK extends Kind {
  readonly type: Show<this["arg"]>;
}

export function showBy<A>(show: (value: A) => string): Show<A> {
  return Object.freeze({ show });
}

function showProduct(fields: readonly Field<ShowK>[], product: Product): Show<Whole>["show"] {
  const showFields = (whole: Whole, named?: true): string =>
    fields.map(({ name, get, instance }) => (named ? `${name} = ` : "") + instance.show(get(whole))).join(", ");
  switch (product.form) {
    case "struct":
      return (whole) => `${product.name}(${showFields(whole, true)})`;
    case "tuple":
      return (whole) => `(${showFields(whole)})`;
    case "wrapper":
      return (whole) => showFields(whole);
    case "constant":
      return () => String(product.label);
  }
}

const token = typeConstructor("Show")
  .of<ShowK>()
  .with((Show) => [
    bySupertype(Show),
    derive(Show, {
      product: (fields, product) => showBy(showProduct(fields, product)),
      sum: (_, { caseOf }) => showBy<Whole>((whole) => caseOf(whole).instance.show(whole)),
    }),
  ]);

export interface ShowCompanion extends Named<typeof token> {
  /** Builds an instance from `show`. */
  readonly make: <A>(minimal: Show<A>) => Show<A>;
  /** Shows what `f` gives: `Show.contramap(Str.show, (user: User) => user.name)`. */
  readonly contramap: <A, B>(show: Show<A>, f: (value: B) => A) => Show<B>;
}

export const Show: ShowCompanion = companion<ShowCompanion, typeof token>(token, {
  make: (minimal) => complete(minimal, ["show"]),
  contramap: (show, f) => showBy((value) => show.show(f(value))),
});
