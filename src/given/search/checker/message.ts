// Keeps the search's error to one short line. A model whose structs share parts has more routes to a missing instance
// than the checker could list, and the compiler cuts off the end of a long message.
import type { AnyOne, Several } from "../../../kind/exactly.js";
import type { NEEDED_BY } from "../messages.js";

interface Explained {
  readonly why: string;
  readonly trail: string;
  readonly route: string;
}

type TextOf<F> = F extends Explained ? `${F["why"]}${F["trail"]}` : never;

/** One of several failures. It is that of a field of the type itself if there is one, since its route is the shortest. */
export type OneFailure<F> = Several<TextOf<F>> extends never ? F : WithText<F, AnyOne<TextOf<Nearest<F>>>>;

type Nearest<F, Direct = Exclude<F, { readonly route: `${string}.${string}.${string}` }>> = [Direct] extends [never]
  ? F
  : Direct;

type WithText<F, Text> = F extends unknown ? (TextOf<F> extends Text ? F : never) : never;

/** The error message of an outcome, or `never` for one that was found. */
export type MessageOf<O> = Shortened<Shortened<TextOf<OneFailure<O>>, typeof NEEDED_BY>, ".">;

/** Keeps both ends of a text of eight steps or more: `Shortened<"a.b.c.d.e.f.g.h", ".">` is `"a.b.c.….f.g.h"`. */
type Shortened<Text, S extends string> = Text extends `${infer A}${S}${infer B}${S}${infer C}${S}${infer Rest}`
  ? Rest extends `${Steps3<S>}${string}${S}${string}`
    ? `${A}${S}${B}${S}${C}${S}…${S}${LastThree<Rest, S>}`
    : Text
  : Text;

type Steps3<S extends string> = `${string}${S}${string}${S}${string}${S}`;

/** It drops three steps in a turn while it can, since the checker allows a loop only 1,000 turns. */
type LastThree<Text extends string, S extends string> = Text extends `${Steps3<S>}${infer Rest}`
  ? Rest extends `${string}${S}${string}${S}${string}`
    ? LastThree<Rest, S>
    : LastThree<Text extends `${string}${S}${infer Next}` ? Next : never, S>
  : Text;
