// Contexts, steps and services that come from another copy of the package, or sit behind a proxy.
import { reactive } from "@vue/reactivity";
import * as own from "kindred-ts";
import { describe, expect, it } from "vitest";
import { secondCopy, untyped } from "../support.js";

const other = await secondCopy();

describe.each([
  ["ours with theirs", own, other],
  ["theirs with ours", other, own],
])("two copies, %s", (_, first, second) => {
  const [user, locale] = [first.namedKey("user").of<string>(), second.namedKey("locale").of<string>()];

  it("merge each other's contexts and keys", () => {
    const merged = first.Context.empty().set(locale, "en").merge(second.Context.empty().set(user, "Ada"));
    expect([String(merged), merged.pick(user).get(user)]).toEqual(["Context(locale -> en, user -> Ada)", "Ada"]);
  });

  it("run each other's steps", async () => {
    const localise = second.middleware({ adds: [locale] }, () => first.Context.empty().set(locale, "en"));
    const loud = second.around({ needs: [user], answer: own.typeArg<string>() }, async (context, next) => ({
      answer: (await next(first.Context.empty())).answer.toUpperCase() + context.get(user),
    }));
    const route = first.pipeline<typeof user, string>().use(loud).use(localise);
    expect(await route.handle((context) => context.get(locale))(second.Context.empty().set(user, "Ada"))).toBe("ENAda");
  });

  it("wire each other's services in one scope, each opened once", async () => {
    const [Name, Title] = [second.typeToken("Name").of<string>(), first.typeToken("Title").of<string>()];
    const [Card, closed] = [first.typeToken("Card").of<string>(), new Array<string>()];
    const app = first.scope(
      second.service(Name, [first.Service.signal], async () => "Ada", { close: (name) => closed.push(name) }),
      first.service(Title, [second.MaybeGiven(Name), second.Service.signal], (name) => `Dr ${String(name)}`),
      second.service(Card, [Title, Name], (title, name) => `${title}, ${name}`),
    );
    const running = await app.summon(first.Service(Card)).start();
    await running.close();
    expect([running.value, closed]).toEqual(["Dr Some(Ada), Ada", ["Ada"]]);
  });

  it("start each other's services", async () => {
    const Name = second.typeToken("Name").of<string>();
    const found = second.scope(second.service(Name, [], async () => "Ada")).summon(second.Service(Name));
    expect((await first.Service.context([user, found]).start()).value.get(user)).toBe("Ada");
  });
});

describe.each([
  ["Vue's reactive state", <A extends object>(value: A): A => untyped(reactive({ value })).value],
  ["a plain proxy", <A extends object>(value: A): A => new Proxy(value, {})],
])("behind %s", (_, wrap) => {
  const [user, locale] = [own.namedKey("user").of<string>(), own.namedKey("locale").of<string>()];

  it("a context has all its methods", () => {
    const context = wrap(own.Context.empty().set(user, "Ada"));
    const more = context.set(locale, "en");
    const results = [more, context.merge(wrap(more)), context.pick(user), context.omit(user), context.get(user)];
    expect(results.map(String)).toEqual([
      "Context(user -> Ada, locale -> en)",
      "Context(user -> Ada, locale -> en)",
      "Context(user -> Ada)",
      "Context()",
      "Ada",
    ]);
  });

  it("a pipeline runs", async () => {
    const name = wrap(own.around({ adds: [user] }, (context, next) => next(wrap(context.set(user, "Ada")))));
    const route = wrap(own.pipeline<never, string>()).use(name);
    expect(await route.handle((context) => context.get(user))(wrap(own.Context.empty()))).toBe("Ada");
  });

  it("a service starts and closes", async () => {
    const [Name, closed] = [own.typeToken("Name").of<string>(), new Array<string>()];
    const app = own.scope(wrap(own.service(Name, [], () => "Ada", { close: (name) => closed.push(name) })));
    const running = wrap(await wrap(app.summon(own.Service(Name))).start());
    await running.close();
    expect([running.value, closed]).toEqual(["Ada", ["Ada"]]);
  });
});
