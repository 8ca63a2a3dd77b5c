/*
Business logic should run against a database in production and against a plain value in its tests. This chapter gives
two ways to write it once. **Tagless final** leaves the effect abstract. A **free monad** turns the program into data.
*/
import { Free, gen, Is, State, Task } from "kindred-ts";
import type { Apply, FreeK, FunctionK, Kind, Monad, StateK, TaskK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("An interface of promises fixes the effect, and hides what else a function does", () => {
  interface Shop {
    readonly stockOf: (item: string) => Promise<number>;
  }

  it("A fake for a test cannot answer at once", () => {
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

/*
This interpreter is for tests. Its effect is the `State` of [chapter 12](12-effects.ts), and the state is the stock.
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

describe("A program can be a value, which an interpreter walks", () => {
  /*
  A tagless program is a function, so all that you can do is call it. To log each step, pause between two, or rewrite
  them, make the program data. Each case here is one instruction, with a function that goes on from its answer.
  */
  type Script<A> =
    | { readonly tag: "done"; readonly value: A }
    | { readonly tag: "stockOf"; readonly item: string; readonly next: (stock: number) => Script<A> };

  const inStock: Script<boolean> = {
    tag: "stockOf",
    item: "tea",
    next: (stock) => ({ tag: "done", value: stock > 0 }),
  };

  it("An interpreter is a loop over the instructions", () => {
    const run = <A>(script: Script<A>, stock: Stock): A => {
      while (script.tag !== "done") script = script.next(stock[script.item] ?? 0);
      return script.value;
    };
    expectTypeOf(run(inStock, { tea: 2 })).toEqualTypeOf<boolean>();
  });

  it("A script that is written by hand cannot be chained", () => {
    /*
    We could write a `flatMap` for `Script`. But it would have a case for each instruction, and the next set of
    instructions would need it all again.
    */
    // @ts-expect-error Property 'flatMap' does not exist on type
    inStock.flatMap;
  });
});

/*
So keep the chaining apart from the instructions. An `Instruction<A>` is a request whose answer is an `A`, and each case
holds the evidence of [chapter 7](07-evidence.ts) for what `A` is.
*/
type Instruction<A> =
  | { readonly tag: "stockOf"; readonly item: string; readonly is: Is<number, A> }
  | { readonly tag: "setStock"; readonly item: string; readonly count: number; readonly is: Is<void, A> };

interface InstructionK extends Kind {
  readonly type: Instruction<this["arg"]>;
}
/*
`Free<F, A>` is `Script` for any instructions `F`, and its kind is `FreeK<F>`. It is a tree of three cases: a finished
value, one instruction, or a program and a function that goes on from it. Its `flatMap` only builds that third case,
and so needs to know nothing about `F`: the monad comes free. `Free.lift` makes a program of one instruction.
*/
const asData: Shop<FreeK<InstructionK>> = {
  stockOf: (item) => Free.lift<InstructionK, number>({ tag: "stockOf", item, is: Is.refl() }),
  setStock: (item, count) => Free.lift<InstructionK, void>({ tag: "setStock", item, count, is: Is.refl() }),
};
const program = sell(Free.monad<InstructionK>(), asData, "tea");
/*
> **In Scala** this is cats's `Free[Instruction, Boolean]`, made by `Free.liftF`.
*/

describe("`Free` makes a monad of any set of instructions", () => {
  it("A tagless program becomes data when `Free` is its effect", () => {
    expectTypeOf(program).toEqualTypeOf<Free<InstructionK, boolean>>();
  });

  /*
  An interpreter says what one instruction means, whatever the type of its answer. That is the `FunctionK` of
  [chapter 4](04-records.ts). `foldMap` calls it on each instruction in turn.
  */
  const toState: FunctionK<InstructionK, StateK<Stock>> = (step) =>
    step.tag === "stockOf"
      ? step.is.substitute<StateK<Stock>>(inMemory.stockOf(step.item))
      : step.is.substitute<StateK<Stock>>(inMemory.setStock(step.item, step.count));

  it("`foldMap` runs the program in the monad that the interpreter chooses", () => {
    expectTypeOf(program.foldMap(State.monad<Stock>(), toState)).toEqualTypeOf<State<Stock, boolean>>();
  });

  it("One wrapper sees every instruction, with no case for each", () => {
    /*
    This is what data gives over tagless final, where a logger must wrap each operation of the algebra.
    */
    const logged: FunctionK<InstructionK, StateK<Stock>> = (step) => {
      console.log(step.tag, step.item);
      return toState(step);
    };
    program.foldMap(State.monad<Stock>(), logged);
  });

  it("An interpreter cannot answer an instruction with the wrong type", () => {
    // @ts-expect-error 'number' is not assignable to type 'A'
    const alwaysThree: FunctionK<InstructionK, TaskK> = () => Task.pure(3);
  });

  it("A program that mixes two sets of instructions needs an interpreter for both", () => {
    interface Email<A> {
      readonly tag: "email";
      readonly is: Is<void, A>;
    }
    interface EmailK extends Kind {
      readonly type: Email<this["arg"]>;
    }
    const mixed = program.flatMap(() => Free.lift<EmailK, void>({ tag: "email", is: Is.refl() }));

    expectTypeOf(mixed).toEqualTypeOf<Free<InstructionK | EmailK, void>>();
    // @ts-expect-error is not assignable to
    mixed.foldMap(State.monad<Stock>(), toState);
    mixed.foldMap(State.monad<Stock>(), (step) =>
      step.tag === "email" ? State.pure(step.is.coerce(undefined)) : toState(step),
    );
  });
});
