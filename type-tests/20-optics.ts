/*
An **optic** is a path into a structure, as a value: it can read what is there, replace it, and be joined to another
path. This last chapter builds optics from nothing, and finds that `Applicative` makes one function do all of that.
The library exports none.
*/
import { Arr, Const, Id, Option, Task } from "kindred-ts";
import type { Applicative, Apply, ConstK, IdK, Kind } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Address {
  readonly city: string;
}
interface Person {
  readonly name: string;
  readonly address: Address;
}
interface Team {
  readonly lead: Person;
  readonly members: readonly Person[];
}
const team = valueOf<Team>();

describe("Changing a nested field means copying every level by hand", () => {
  it("Assignment is refused, and a spread repeats the path at each level", () => {
    // @ts-expect-error Cannot assign to 'city' because it is a read-only property
    team.lead.address.city = "Oslo";

    const moved: Team = { ...team, lead: { ...team.lead, address: { ...team.lead.address, city: "Oslo" } } };
  });
});

describe("A lens is a getter and a setter for one part", () => {
  interface Lens<Whole, Part> {
    readonly get: (whole: Whole) => Part;
    readonly set: (whole: Whole, part: Part) => Whole;
  }

  const field =
    <Whole>() =>
    <Name extends keyof Whole>(name: Name): Lens<Whole, Whole[Name]> => ({
      get: (whole) => whole[name],
      set: (whole, part) => ({ ...whole, [name]: part }),
    });

  const compose = <A, B, C>(outer: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> => ({
    get: (whole) => inner.get(outer.get(whole)),
    set: (whole, part) => outer.set(whole, inner.set(outer.get(whole), part)),
  });

  const lead = field<Team>()("lead");
  const address = field<Person>()("address");
  const city = field<Address>()("city");

  it("Lenses compose into a path, which does the copying", () => {
    const leadCity = compose(lead, compose(address, city));

    expectTypeOf(leadCity.get(team)).toEqualTypeOf<string>();
    expectTypeOf(leadCity.set(team, "Oslo")).toEqualTypeOf<Team>();
    // @ts-expect-error 'number' is not assignable to parameter of type 'string'
    leadCity.set(team, 47);
  });

  it("A path that skips a level is refused", () => {
    // @ts-expect-error is not assignable to parameter of type 'Lens<Person, string>'
    compose(lead, city);
  });

  it("A lens cannot point at every item of a list", () => {
    /*
    `get` must give exactly one part, and a list may have many, or none.
    */
    // @ts-expect-error Type 'Person | undefined' is not assignable to type 'Person'
    const get: Lens<Team, Person>["get"] = (whole) => whole.members.at(0);
  });
});

/*
We have met a function that visits any number of parts and rebuilds the whole: `traverse`, in
[chapter 12](12-effects.ts). Take its shape as the definition. A **traversal** runs an effect on each part, for any
applicative that the caller picks.
*/
type Traversal<Whole, Part> = <F extends Kind>(
  applicative: Applicative<F>,
  whole: Whole,
  visit: (part: Part) => Apply<F, Part>,
) => Apply<F, Whole>;

const field =
  <Whole>() =>
  <Name extends keyof Whole>(name: Name): Traversal<Whole, Whole[Name]> =>
  (applicative, whole, visit) =>
    applicative.map(visit(whole[name]), (part): Whole => ({ ...whole, [name]: part }));

const each =
  <Item>(): Traversal<readonly Item[], Item> =>
  (applicative, items, visit) =>
    Arr.traversable.traverse(applicative, items, visit);

const compose =
  <A, B, C>(outer: Traversal<A, B>, inner: Traversal<B, C>): Traversal<A, C> =>
  (applicative, whole, visit) =>
    outer(applicative, whole, (part) => inner(applicative, part, visit));

const members = compose(field<Team>()("members"), each<Person>());
const cities = compose(members, compose(field<Person>()("address"), field<Address>()("city")));
/*
> **In Scala** this is Monocle's `Traversal`, whose one operation is `modifyA`. The encoding is van Laarhoven's.
*/

describe("A traversal points at any number of parts", () => {
  it("Fields and lists compose with one function", () => {
    expectTypeOf(cities).toEqualTypeOf<Traversal<Team, string>>();
  });

  it("A part that may be absent is a traversal too", () => {
    /*
    Where there is nothing to visit, `pure` gives the whole back. An optic for one case of a union is known as a prism.
    */
    const present =
      <A>(): Traversal<A | null, A> =>
      (applicative, whole, visit) =>
        whole === null ? applicative.pure<A | null>(null) : applicative.map(visit(whole), (part): A | null => part);

    const city = compose(present<Address>(), field<Address>()("city"));
    expectTypeOf(city).toEqualTypeOf<Traversal<Address | null, string>>();
  });
});

describe("The applicative decides what a traversal does", () => {
  it("With `Id`, which has no effect, a traversal gives the changed whole", () => {
    /*
    `Id` is the companion of `IdK`, from chapter 1. Its `map` only calls the function.
    */
    const modify = <Whole, Part>(optic: Traversal<Whole, Part>, whole: Whole, change: (part: Part) => Part): Whole =>
      optic<IdK>(Id.monad, whole, change);

    expectTypeOf(modify(cities, team, (city) => city.trim())).toEqualTypeOf<Team>();
    // @ts-expect-error Type 'number' is not assignable to type 'string'
    modify(cities, team, (city) => city.length);
  });

  it("With `Const`, which ignores the rebuilding, a traversal gives a list of the parts", () => {
    /*
    `ConstK<C>`, from chapter 1, holds a `C` and no value. Its applicative joins the `C`s with a monoid. So `map` never
    calls its function, nothing is copied, and what comes back is the list.
    */
    const collect = <Whole, Part>(optic: Traversal<Whole, Part>, whole: Whole): readonly Part[] =>
      optic<ConstK<readonly Part[]>>(Const.applicative(Arr.monoid<Part>()), whole, (part) => [part]);

    expectTypeOf(collect(cities, team)).toEqualTypeOf<readonly string[]>();
  });

  it("With `Option` a traversal can fail, and with `Task` it can wait", () => {
    const nonEmpty = (city: string): Option<string> => (city === "" ? Option.none : Option.some(city));
    const translate = valueOf<(city: string) => Task<string>>();

    expectTypeOf(cities(Option.monad, team, nonEmpty)).toEqualTypeOf<Option<Team>>();
    expectTypeOf(cities(Task.monad, team, translate)).toEqualTypeOf<Task<Team>>();
  });
});
