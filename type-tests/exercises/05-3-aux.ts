/*
# Make two members agree

Grade: hard

`either` picks one of two queries. Allow that only where both have the same result type.
*/
import type { Abstract, Aux, Defined, Member } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

interface Query {
  readonly Result?: Abstract;
  readonly parse: (text: string) => Member<this, "Result">;
}
interface CountQuery extends Query {
  readonly Result?: Defined<number>;
}
interface NamesQuery extends Query {
  readonly Result?: Defined<string[]>;
}
interface SizeQuery extends Query {
  readonly Result?: Defined<number>;
  readonly unit: string;
}

// ---- Your part ----

const either = (first: Query, second: Query, useFirst: boolean) => (useFirst ? first : second);

// ---- Checks: leave these as they are ----

expectTypeOf(either(valueOf<CountQuery>(), valueOf<SizeQuery>(), true).parse("1")).toEqualTypeOf<number>();
expectTypeOf(either(valueOf<NamesQuery>(), valueOf<NamesQuery>(), true).parse("")).toEqualTypeOf<string[]>();
// @ts-expect-error is not assignable to parameter of type
either(valueOf<CountQuery>(), valueOf<NamesQuery>(), true);

const count: CountQuery = { parse: (text) => Number(text) };
const size: SizeQuery = { parse: (text) => text.length, unit: "letters" };
expect(either(count, size, true).parse("70")).toEqual(70);
expect(either(count, size, false).parse("70")).toEqual(2);
