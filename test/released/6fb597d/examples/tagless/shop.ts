// Tagless final: the program is written once, against an algebra in an abstract effect `F`.
import { gen, type Apply, type CovariantKind, type Kind, type Monad } from "kindred-ts";

export interface Shop<F extends Kind> {
  readonly stockOf: (item: string) => Apply<F, number>;
  readonly setStock: (item: string, count: number) => Apply<F, void>;
  readonly notify: (message: string) => Apply<F, void>;
}

export type Outcome = "sold" | "sold out";

function sell<F extends CovariantKind>(monad: Monad<F>, shop: Shop<F>, item: string): Apply<F, Outcome> {
  // The branches have different types. They meet because `F` is covariant.
  return monad.flatMap(shop.stockOf(item), (stock) =>
    stock === 0 ? monad.pure("sold out") : monad.map(shop.setStock(item, stock - 1), () => "sold" as const),
  );
}

export function checkOut<F extends CovariantKind>(
  monad: Monad<F>,
  shop: Shop<F>,
  basket: readonly string[],
): Apply<F, Outcome[]> {
  return gen(monad, function* (bind) {
    const outcomes: Outcome[] = [];
    for (const item of basket) {
      const outcome = yield* bind(sell(monad, shop, item));
      if (outcome === "sold out") yield* bind(shop.notify(`Reorder ${item}`));
      outcomes.push(outcome);
    }
    return outcomes;
  });
}
