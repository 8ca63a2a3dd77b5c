import { Decoder, Encoder, explain, trySummon, type Json, type TypeToken } from "kindred-ts";
import { expect } from "vitest";

/** An instance for a token whose type is too wide for the checker to search. */
export const found = <A>(goal: TypeToken<A>): A => trySummon(goal).getOrElse(() => expect.unreachable(explain(goal)));

export const decode = (type: TypeToken<any>, input: unknown): unknown =>
  Decoder.decodeOrThrow(found(Decoder(type)), input);

export const encode = (type: TypeToken<any>, value: unknown): Json => found(Encoder(type)).encode(value);

export const issuesOf = (type: TypeToken<any>, input: unknown) =>
  found(Decoder(type))
    .decode(input)
    .match({ left: ({ issues }) => issues, right: () => [] });

/** Each problem as `"lines/0/sku pattern"`: its path, then its code. */
export const codesOf = (type: TypeToken<any>, input: unknown): string[] =>
  issuesOf(type, input).map(({ path, code }) => `${path.join("/")} ${code}`.trim());

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
