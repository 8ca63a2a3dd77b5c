import { Decoder, Encoder, Eq, summonFor } from "kindred-ts";
import type { DecodeError, Either, Having, Term, TypeOf } from "kindred-ts";

export interface Store<A> {
  /** Reads the stored text, or says what is wrong with it. */
  readonly load: () => Either<DecodeError, A>;
  /** Writes a value, unless an equal one is stored. Tells whether it wrote. */
  readonly save: (value: A) => boolean;
}

/** Keeps one value as JSON text. It takes any token that has the three classes: a missing one is an error at the call. */
export function storeOf<T extends Term>(
  token: Having<typeof Decoder | typeof Encoder | typeof Eq, T>,
  text: string,
): Store<TypeOf<T>> {
  const [decoder, encoder, eq] = summonFor([Decoder, Encoder, Eq], token);
  const load = () => decoder.decode(JSON.parse(text));
  return {
    load,
    save(value) {
      const stored = load();
      if (stored.tag === "right" && eq.equals(stored.value, value)) return false;
      text = JSON.stringify(encoder.encode(value));
      return true;
    },
  };
}
