/*
Writing `Arr.show(Option.show(Num.show))` is dull work, since the type already says which instances are needed. This
chapter builds, from nothing, a small function that finds and assembles them, and fails to compile where one is
missing. The [next chapter](14-givens.ts) uses the library's, which works in the same way.
*/
import { describe, expectTypeOf, it } from "./lesson.js";

interface Show<A> {
  readonly show: (value: A) => string;
}
interface Email {
  readonly address: string;
}

describe("A function cannot search by its type argument", () => {
  it("A type is gone by the time the program runs", () => {
    /*
    We would like to write `find<number[]>()`. But the compiler erases types, so the call that runs is `find()`.
    */
    // @ts-expect-error 'A' only refers to a type, but is being used as a value here
    const find = <A>(instances: Map<unknown, unknown>) => instances.get(A);
  });
});

/*
So the caller must pass a value that names the type. We call it a **token**. Its `tree` spells the type out, as a name
followed by the trees of its arguments. A phantom field remembers the type itself.
*/
type Tree = readonly [name: string, ...args: Tree[]];

interface Token<T extends Tree, A> {
  readonly tree: T;
  readonly "~type"?: (value: A) => A;
}

const Num: Token<["Num"], number> = { tree: ["Num"] };
const Email: Token<["Email"], Email> = { tree: ["Email"] };
/*
A type constructor's token is a function from tokens to a token.
*/
const List = <T extends Tree, A>(item: Token<T, A>): Token<["List", T], A[]> => ({ tree: ["List", item.tree] });

const Pair = <T extends Tree, A, U extends Tree, B>(
  first: Token<T, A>,
  second: Token<U, B>,
): Token<["Pair", T, U], [A, B]> => ({ tree: ["Pair", first.tree, second.tree] });

describe("A token names a type twice: for the compiler, and for the running program", () => {
  it("A token's type holds the same tree as its value", () => {
    expectTypeOf(List(Pair(Num, Email))).toEqualTypeOf<
      Token<["List", ["Pair", ["Num"], ["Email"]]], [number, Email][]>
    >();
  });
});

/*
A **rule** builds the instance for a name from the instances for its arguments, which are its **needs**. A **scope** is
a collection of rules. This one has none for `Email`.
*/
type Scope = Readonly<Record<string, (...needs: Show<unknown>[]) => Show<never>>>;

const scope = {
  Num: (): Show<number> => ({ show: (n) => n.toString() }),
  List: <A>(item: Show<A>): Show<A[]> => ({ show: (items) => `[${items.map(item.show).join(", ")}]` }),
  Pair: <A, B>(first: Show<A>, second: Show<B>): Show<[A, B]> => ({
    show: ([a, b]) => `(${first.show(a)}, ${second.show(b)})`,
  }),
};

/*
At run time, the search is a recursion over the tree. It holds the one cast of this chapter: a rule is found by a
string, so the compiler cannot know which type its instance is for.
*/
function build(rules: Scope, [name, ...args]: Tree): Show<unknown> {
  const rule = rules[name];
  if (!rule) throw new Error(`No rule for ${name}`);
  return rule(...args.map((arg) => build(rules, arg))) as Show<unknown>;
}

describe("A search at run time finds instances, but reports a missing one too late", () => {
  const find = <T extends Tree, A>(rules: Scope, token: Token<T, A>): Show<A> => build(rules, token.tree);

  it("The instance has the token's type", () => {
    expectTypeOf(find(scope, List(Pair(Num, Num)))).toEqualTypeOf<Show<[number, number][]>>();
  });

  it("A search that will throw still compiles", () => {
    find(scope, List(Email));
  });
});

describe("The compiler can run the same search on the tree's type", () => {
  /*
  `Missing` is `build` again, written as a type. Where `build` throws, `Missing` gives the name. `Args[number]` is the
  union of the arguments, and a conditional type runs once for each member of a union, which takes the place of `map`.
  */
  type Missing<Rules, T> = T extends [infer Name extends string, ...infer Args]
    ? Name extends keyof Rules
      ? Missing<Rules, Args[number]>
      : Name
    : never;

  it("`Missing` gives the names that lack a rule, or `never` where there are none", () => {
    expectTypeOf<Missing<typeof scope, ["List", ["Num"]]>>().toBeNever();
    expectTypeOf<Missing<typeof scope, ["List", ["Pair", ["Num"], ["Email"]]]>>().toEqualTypeOf<"Email">();
  });

  /*
  A type cannot raise an error. But a parameter can demand something that no token is: a string that holds the
  message. The compiler then quotes it for us. Where nothing is missing, the demand is `unknown`, which is no demand.
  */
  type Verdict<Names extends string> = [Names] extends [never] ? unknown : `No rule for ${Names}`;

  const summon = <Rules extends Scope, T extends Tree, A>(
    rules: Rules,
    token: Token<T, A> & Verdict<Missing<Rules, T>>,
  ): Show<A> => build(rules, token.tree);

  it("`summon` compiles where the search will succeed", () => {
    expectTypeOf(summon(scope, List(Pair(Num, Num)))).toEqualTypeOf<Show<[number, number][]>>();
  });

  it("A missing rule is a compile error that names it", () => {
    // @ts-expect-error "No rule for Email"
    summon(scope, List(Pair(Num, Email)));
  });

  it("A rule that is added to the scope is found at any depth", () => {
    const withEmail = { ...scope, Email: (): Show<Email> => ({ show: (email) => email.address }) };
    expectTypeOf(summon(withEmail, List(Pair(Num, Email)))).toEqualTypeOf<Show<[number, Email][]>>();
  });

  it("This small search still trusts a rule to be for the type that its name says", () => {
    /*
    This compiles, and would treat an email as a number. The library closes the gap by declaring each rule with its
    token, and not with a string. It also searches for any class, not only `Show`, chooses between rules that overlap,
    and stops a search that goes round in a circle. But it keeps this design: one search in `src/given/search/checker/`, and
    its twin in `src/given/search/runtime/`.
    */
    summon({ Email: scope.Num }, Email);
  });
});
