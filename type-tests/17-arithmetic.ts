/*
A conditional type computes a type, but no value. The search computes both at once, and each step is checked. This
chapter uses it as a small logic language: first on lists whose items differ in type, and then on numbers.
*/
import { given, hole, Num, Pair, rule, scope, Str, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Abstract, Aux, Kind, Kind2, Member } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

/*
Our lists are nested pairs, and `null` ends them. The type of such a list spells out each item.
*/
type Cons<Head, Tail> = readonly [Head, Tail];

const row: Cons<string, Cons<number, null>> = ["Ada", [36, null]];

describe("A conditional type cannot check the function that it describes", () => {
  type LastOf<List> = List extends Cons<infer Head, infer Tail> ? (Tail extends null ? Head : LastOf<Tail>) : never;

  it("A conditional type computes the type of a list's last item", () => {
    expectTypeOf<LastOf<typeof row>>().toEqualTypeOf<number>();
  });

  it("The function that finds the last item does not compile against the conditional type", () => {
    /*
    While `Tail` is abstract, the compiler leaves the conditional unevaluated. So the function needs a cast, and
    nothing holds its logic to the type's.
    */
    const last = <Head, Tail>([head, tail]: Cons<Head, Tail>): LastOf<Cons<Head, Tail>> | undefined => {
      // @ts-expect-error Type 'Head' is not assignable to type
      if (tail === null) return head;
    };
  });
});

describe("An instance can carry the result type along with the function", () => {
  /*
  Make "has a last item" a class, whose result is a type member, as in [chapter 5](05-members.ts). Each branch of the
  conditional becomes a function that builds an instance. `Aux` names the tail's result, so that the whole list can
  have the same one.
  */
  interface Last<List> {
    readonly Out?: Abstract;
    readonly last: (list: List) => Member<this, "Out">;
  }
  type LastAux<List, Out> = Aux<Last<List>, "Out", Out>;

  const only = <Head>(): LastAux<Cons<Head, null>, Head> => ({ last: ([head]) => head });

  const skip = <Head, Tail, Out>(rest: LastAux<Tail, Out>): LastAux<Cons<Head, Tail>, Out> => ({
    last: ([, tail]) => rest.last(tail),
  });

  it("`only` and `skip` find the last item and its type, with no cast", () => {
    const instance = skip<string, Cons<number, null>, number>(only());
    expectTypeOf(instance.last(row)).toEqualTypeOf<number>();
    /*
    > **In Scala** this is shapeless's `Last.Aux[L, Out]`, and the compiler chains the two for you.
    */
  });

  it("A branch that returns the wrong item is refused", () => {
    // @ts-expect-error Type 'Head' is not assignable to type
    const wrong = <Head, Tail, Out>(): LastAux<Cons<Head, Tail>, Out> => ({ last: ([head]) => head });
  });
});

/*
Chaining those by hand is the work that the search does. There, the Aux form is a class of two types, whose second is
the output. The built-in token `Pair` serves for `Cons`.
*/
const Nil = typeToken("Nil").of<null>();
const Row = Pair(Str, Pair(Num, Nil));

const [Head, Tail, Out] = [variable("Head"), variable("Tail"), variable("Out")];

interface ComputeK extends Kind2 {
  readonly type: (input: this["arg1"]) => this["arg2"];
}

describe("The search chains the rules, and fills in the output", () => {
  const Last = typeConstructor("Last").of2<ComputeK>();
  const lists = scope(
    rule(Last(Pair(Head, Nil), Head), [], () => (list) => list[0]),
    rule(Last(Pair(Head, Tail), Out), [Last(Tail, Out)], (last) => (list) => last(list[1])),
  );

  it("A hole gets the type of the last item, and the instance gets the item", () => {
    expectTypeOf(lists.summon(Last(Row, hole))(row)).toEqualTypeOf<number>();
  });

  it("An empty list has no last item, so asking is a compile error", () => {
    // @ts-expect-error No given Last<Nil
    lists.summon(Last(Nil, hole));
  });
});

/*
Numbers work in the same way. The compiler cannot add `1` and `2`, so we count as Peano did: a number is zero, or the
one after another number.
*/
interface Next<N> {
  readonly previous: N;
}
interface NextK extends Kind {
  readonly type: Next<this["arg"]>;
}
const Zero = typeToken("Zero").of<0>();
const Next = typeConstructor("Next").of<NextK>();

const One = Next(Zero);
const Two = Next(One);
const Three = Next(Two);

const [M, N] = [variable("M"), variable("N")];

describe("Two rules define addition", () => {
  /*
  Read each rule from its needs to its goal. The first says that 0 + N = N. The second says that if M + N = Out, then
  (M + 1) + N = Out + 1.
  */
  const Sum = typeConstructor("Sum").of2<ComputeK>();
  const numbers = scope(
    rule(Sum(Pair(Zero, N), N), [], () => (pair) => pair[1]),
    rule(Sum(Pair(Next(M), N), Next(Out)), [Sum(Pair(M, N), Out)], (sum) => ([m, n]) => ({
      previous: sum([m.previous, n]),
    })),
  );

  it("The search computes that 2 + 1 is 3", () => {
    expectTypeOf(numbers.summon(Sum(Pair(Two, One), hole))).returns.toEqualTypeOf<Next<Next<Next<0>>>>();
  });

  it("A goal with no hole checks a sum, and a wrong sum is refused", () => {
    numbers.summon(Sum(Pair(One, Two), Three));
    // @ts-expect-error No given Sum<
    numbers.summon(Sum(Pair(Two, Two), Three));
  });

  it("A rule whose code disagrees with its types is refused", () => {
    /*
    This one forgets to add the 1.
    */
    // @ts-expect-error 'previous' is missing
    rule(Sum(Pair(Next(M), N), Next(Out)), [Sum(Pair(M, N), Out)], (sum) => (pair) => sum([pair[0].previous, pair[1]]));
  });
});

describe("Numbers and lists together give an index that cannot be out of range", () => {
  /*
  Item 0 is the head. Item N + 1 is item N of the tail. No rule matches an empty list.
  */
  const At = typeConstructor("At").of2<ComputeK>();
  const indexing = scope(
    rule(At(Pair(Pair(Head, Tail), Zero), Head), [], () => (input) => input[0][0]),
    rule(At(Pair(Pair(Head, Tail), Next(N)), Out), [At(Pair(Tail, N), Out)], (at) => (input) => {
      const [[, tail], index] = input;
      return at([tail, index.previous]);
    }),
  );

  it("Each index has the type of its own item", () => {
    expectTypeOf(indexing.summon(At(Pair(Row, Zero), hole))([row, 0])).toEqualTypeOf<string>();
    expectTypeOf(indexing.summon(At(Pair(Row, One), hole))([row, { previous: 0 }])).toEqualTypeOf<number>();
  });

  it("An index past the end does not compile", () => {
    /*
    Each step is one level of the search, whose [depth is limited](../docs/givens.md#limits). This suits the length of
    a row, and not real arithmetic.
    */
    // @ts-expect-error No given At<
    indexing.summon(At(Pair(Row, Two), hole));
  });
});
