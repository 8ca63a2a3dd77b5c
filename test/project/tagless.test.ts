import { State, type StateK } from "kindred-ts";
import { expect, it } from "vitest";
import { checkOut, type Shop } from "../../examples/tagless/shop.js";

interface World {
  readonly stock: Readonly<Record<string, number>>;
  readonly messages: readonly string[];
}

const shop: Shop<StateK<World>> = {
  stockOf: (item) => State.get<World>().map(({ stock }) => stock[item] ?? 0),
  setStock: (item, count) => State.update((world) => ({ ...world, stock: { ...world.stock, [item]: count } })),
  notify: (message) => State.update((world) => ({ ...world, messages: [...world.messages, message] })),
};

it("runs the shop's program under State, with no file and no promise", () => {
  expect(checkOut(State.monad<World>(), shop, ["tea", "tea"]).run({ stock: { tea: 1 }, messages: [] })).toEqual([
    { stock: { tea: 0 }, messages: ["Reorder tea"] },
    ["sold", "sold out"],
  ]);
});
