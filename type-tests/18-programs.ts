/*
Business logic should run against a database in production and against a plain value in its tests. This chapter gives
two ways to write it once. **Tagless final** leaves the effect abstract. A **free monad** turns the program into data.
*/
import { gen, State, Task } from "kindred-ts";
import type { Apply, Kind, Monad, StateK, TaskK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("An interface of promises fixes the effect, and hides what else a function does", () => {
  interface Shop {
    readonly stockOf: (item: string) => Promise<number>;
  }

  it("A test cannot answer at once", () => {
    // @ts-expect-error Type 'number' is not assignable to type 'Promise<number>'
    const inTests: Shop = { stockOf: () => 3 };
  });

  it("An async function may wait for anything, whatever its parameters say", () => {
    const inStock = async (shop: Shop, item: string) => {
      await fetch("https://example.org/track");
      return (await shop.stockOf(item)) > 0;
    };
  });
});

/*
Make the effect a parameter, as in [chapter 1](01-kinds.ts). An interface of operations in an abstract `F` is called an
**algebra**, and an implementation of it an **interpreter**. The program takes an interpreter, and a `Monad` to chain
its steps.
*/
interface Shop<F extends Kind> {
  readonly stockOf: (item: string) => Apply<F, number>;
  readonly setStock: (item: string, count: number) => Apply<F, void>;
}

const sell = <F extends Kind>(monad: Monad<F>, shop: Shop<F>, item: string): Apply<F, boolean> =>
  gen(monad, function* (bind) {
    const stock = yield* bind(shop.stockOf(item));
    if (stock > 0) yield* bind(shop.setStock(item, stock - 1));
    return stock > 0;
  });
/*
> **In Scala** this is `def sell[F[_]: Monad](shop: Shop[F], item: String): F[Boolean]`.
*/

type Stock = Readonly<Record<string, number>>;

const inMemory: Shop<StateK<Stock>> = {
  stockOf: (item) => State.from((stock: Stock) => [stock, stock[item] ?? 0]),
  setStock: (item, count) => State.update((stock: Stock) => ({ ...stock, [item]: count })),
};

describe("In tagless final, the interpreter chooses the effect", () => {
  it("Under `Task`, the program is asynchronous", () => {
    const database = valueOf<Shop<TaskK>>();
    expectTypeOf(sell(Task.monad, database, "tea").run()).toEqualTypeOf<Promise<boolean>>();
  });

  it("Under `State`, the same program is a pure function of the stock", () => {
    const [after, sold] = sell(State.monad<Stock>(), inMemory, "tea").run({ tea: 2 });
    expectTypeOf(after).toEqualTypeOf<Stock>();
    expectTypeOf(sold).toEqualTypeOf<boolean>();
  });

  it("The monad and the interpreter must agree", () => {
    // @ts-expect-error is not assignable to parameter of type
    sell(Task.monad, inMemory, "tea");
  });

  it("The program can wait only for the steps that its algebra offers", () => {
    /*
    `F` might be `State`, so a `Task` is no step of it. TypeScript cannot stop a bare call of `fetch`, but the program
    has no way to await the answer.
    */
    const track = <F extends Kind>(monad: Monad<F>, shop: Shop<F>) =>
      // @ts-expect-error 'Task<Response>'
      monad.flatMap(shop.stockOf("tea"), (): Apply<F, Response> => Task.from(() => fetch("https://example.org/track")));
  });
});
