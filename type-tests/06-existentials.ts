/*
A generic function says "for _every_ type `A`". Sometimes you need "for _some_ type `A`, and I do not care which": a
list of table columns, say, where each column has a type of its own. That is an **existential** type. TypeScript has no
syntax for it, but it can be built.
*/
import { Exists } from "kindred-ts";
import type { ArrayK, IdK, Kind, ProductK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

/*
A column reads a value from a row, and formats that same value.
*/
interface Row {
  readonly name: string;
  readonly born: Date;
}
interface Column<A> {
  readonly read: (row: Row) => A;
  readonly format: (value: A) => string;
}

const name: Column<string> = { read: (row) => row.name, format: (text) => text.trim() };
const born: Column<Date> = { read: (row) => row.born, format: (date) => date.toISOString() };
const row = valueOf<Row>();

describe("Plain TypeScript has no good type for a list of columns", () => {
  it("A column is no `Column<unknown>`, since `Column` is invariant", () => {
    /*
    A `Column<unknown>` would have to format anything at all.
    */
    // @ts-expect-error Type 'Column<string>' is not assignable to type 'Column<unknown>'
    const columns: Column<unknown>[] = [name];
  });

  it("A union of columns forgets that `read` and `format` belong together", () => {
    for (const column of [name, born]) {
      // @ts-expect-error is not assignable to parameter of type 'string & Date'
      column.format(column.read(row));
    }
  });

  it("`any` accepts the right program, and the wrong one too", () => {
    const columns: Column<any>[] = [name, born];
    columns.map((column) => column.format(column.read(row)));
    columns.map((column) => column.format(42));
  });
});

describe("A value of some type is one that accepts a function for every type", () => {
  /*
  Do not hand the column out. Keep it in a closure, and let others send in a function. If that function is generic, it
  works for whichever type is inside. A parameter that is itself generic, as `use` is here, is called **rank-2**.
  */
  type SomeColumn = <R>(use: <A>(column: Column<A>) => R) => R;

  const hide =
    <A>(column: Column<A>): SomeColumn =>
    (use) =>
      use(column);

  it("A hidden column formats its own value with no cast, and refuses any other", () => {
    const columns = [hide(name), hide(born)];

    const cells = columns.map((open) => open((column) => column.format(column.read(row))));
    expectTypeOf(cells).toEqualTypeOf<string[]>();

    // @ts-expect-error 'number' is not assignable to parameter of type 'A'
    columns.map((open) => open((column) => column.format(42)));
  });
});

describe("`Exists` hides the argument of any kind", () => {
  /*
  `Exists.pack` takes the kind, and gives the function that we called `hide`.
  */
  interface ColumnK extends Kind {
    readonly type: Column<this["arg"]>;
  }
  const hide = Exists.pack<ColumnK>();
  const [first, second] = [hide(name), hide(born)];
  /*
  > **In Scala** `Exists<ColumnK>` is `Column[?]`, once written `Column[A] forSome { type A }`.
  */

  it("Columns of different types share one type", () => {
    expectTypeOf([first, second]).toEqualTypeOf<Exists<ColumnK>[]>();
  });

  it("`open` names the hidden type for one callback", () => {
    expectTypeOf(first.open((column) => column.format(column.read(row)))).toEqualTypeOf<string>();
  });

  it("Each opening has a type of its own, so two columns cannot be mixed", () => {
    // @ts-expect-error is not assignable to parameter of type
    first.open((column) => second.open((other) => column.format(other.read(row))));
  });

  it("The hidden type cannot leave its callback", () => {
    // @ts-expect-error is not assignable to
    const escaped = first.open((column) => column);
  });

  it("`value` allows reading with no callback, and no writing", () => {
    expectTypeOf(first.value.read(row)).toBeUnknown();
    // @ts-expect-error is not assignable to parameter of type 'never'
    first.value.format("Ada");
  });

  it("A bound says what is known of the hidden type", () => {
    const hideSized = Exists.pack<ColumnK, { readonly length: number }>();

    expectTypeOf(hideSized(name).value.read(row).length).toEqualTypeOf<number>();
    // @ts-expect-error 'Column<Date>' is not assignable to parameter of type
    hideSized(born);
  });
});

describe("A hidden type can link two separate values", () => {
  /*
  Hide a pair, and both halves share the one hidden type. Here it is a list of choices, with the one that is selected.
  The typed maps of [chapter 9](09-typed-maps.ts) link each key to its value in the same way.
  */
  const choice = Exists.pack<ProductK<ArrayK, IdK>>();

  it("The halves of an opened pair fit each other", () => {
    const choices = [choice([[10, 20, 50], 20]), choice([["asc", "desc"], "asc"])];
    const positions = choices.map((each) => each.open(([options, selected]) => options.indexOf(selected)));
    expectTypeOf(positions).toEqualTypeOf<number[]>();
  });

  it("Halves of different types cannot be packed", () => {
    // @ts-expect-error is not assignable to type
    choice([[10, 20, 50], new Date()]);
  });
});
