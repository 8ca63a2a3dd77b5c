// Vue's `reactive` puts a proxy around an object, and around each object that is read from it. A private field
// cannot be read through a proxy, and a proxy is another key in a `WeakMap`. Maps, contexts, tasks and codecs have
// such tests in their own folders.
import { reactive } from "@vue/reactivity";
import * as K from "kindred-ts";
import { Arr, Either, Int, Option, Service, Show, Str, Task } from "kindred-ts";
import { expect, it } from "vitest";
import { untyped } from "../support.js";

const inState = <A>(value: A): A => untyped(reactive({ value })).value;

it("reads every member of every export", () => {
  const state = untyped(reactive({ ...K }));
  for (const [name, value] of Object.entries(K))
    for (const member of Object.getOwnPropertyNames(value))
      expect(typeof state[name][member], `${name}.${member}`).toBe(typeof untyped(value)[member]);
});

it("searches with tokens, rules, needs and scopes", () => {
  const Id = inState(K.typeToken("Id").of<number>());
  const inner = inState(K.scope(inState(K.given(inState(Show(Id)), { show: (id) => `#${id}` }))));
  const marked = K.rule(Show(Id), [inState(K.Outer(Show(Id)))], (plain) => ({ show: (id) => `<${plain.show(id)}>` }));
  const app = inState(inner.extend(inState(marked)));
  const Row = inState(K.struct("Row", { ids: inState(Arr(Id)), name: inState(Str) }));
  expect(app.summon(inState(Show(Row))).show({ ids: [1], name: "a" })).toBe("Row(ids = [<#1>], name = a)");
  expect(app.summon(inState(Show(Row)))).toBe(app.summon(Show(Row)));
  expect(K.sameToken(inState(Arr(Int)), Arr(inState(Int)))).toBeDefined();
});

it("opens a shared service once, and closes it", async () => {
  const log: string[] = [];
  const [Pool, App] = [K.typeToken("Pool").of<string>(), K.typeToken("App").of<string>()];
  const app = inState(
    K.scope(
      inState(K.service(Pool, [], () => (log.push("open"), "pool"), { close: () => void log.push("close") })),
      inState(K.service(App, [inState(Pool), Pool], (first, second) => first + second)),
    ),
  );
  const running = inState(await inState(app.summon(inState(Service(App)))).start());
  await running.close();
  expect([running.value, log]).toEqual(["poolpool", ["open", "close"]]);
});

it.each<[string, any, (value: any) => unknown, unknown]>([
  ["Option", Option.some(1), (value) => value, Option.some(2)],
  ["Either", Either.right(1), (value) => value, Either.right(2)],
  ["Ior", K.Ior.right(1), (value) => value.value, 2],
  ["Eval", K.Eval.later(() => 1), (value) => value.run(), 2],
  ["Reader", K.Reader.ask<number>(), (value) => value.run(1), 2],
  ["State", K.State.get<number>(), (value) => value.run(1), [1, 2]],
  ["Task", Task.from(async () => 1), (value) => value.run(), 2],
  ["OptionT", K.OptionT.pure(1), (value) => value.run(Task.monad).run(), Option.some(2)],
  ["EitherT", K.EitherT.pure(1), (value) => value.run(Task.monad).run(), Either.right(2)],
  ["ReaderT", K.ReaderT.pure(1), (value) => value.run(Task.monad, 0).run(), 2],
  ["StateT", K.StateT.pure(1), (value) => value.run(Task.monad, 0).run(), [0, 2]],
])("chains and runs a value of %s", async (_, value, run, expected) => {
  const sum = inState(value).flatMap((a: number) => inState(inState(value).map((b: number) => a + b)));
  expect(await run(inState(sum))).toEqual(expected);
});
