// A `service` and a plain given for one token: the one in the inner scope wins.
import { given, lazyGiven, Num, scope, service, Service, Show, typeToken } from "kindred-ts";
import { expect, it } from "vitest";

const Config = typeToken("Config").of<string>();
const Pool = typeToken("Pool").of<string>();
const unreachable = () => expect.unreachable("reached");
const valueOf = async <A>(found: Service<A>): Promise<A> => (await found.start()).value;

it("an inner service overrides an outer given, which is never built", async () => {
  const app = scope(lazyGiven(Pool, unreachable)).extend(service(Pool, [], () => "inner"));
  expect(await valueOf(app.summon(Service(Pool)))).toBe("inner");
  expect(await valueOf(app.extend(given(Pool, "innermost")).summon(Service(Pool)))).toBe("innermost");
});

it("a service in a scope overrides a companion's given", async () => {
  const app = scope(service(Show(Num), [], async () => ({ show: () => "own" })));
  expect((await valueOf(app.summon(Service(Show(Num))))).show(1)).toBe("own");
});

it("a given overrides a service of its own scope", async () => {
  const app = scope(service(Pool, [], unreachable), given(Pool, "plain"));
  expect(await valueOf(app.summon(Service(Pool)))).toBe("plain");
});

it("a lazy given that only the replaced service needs is never built", async () => {
  const app = scope(lazyGiven(Config, unreachable), service(Pool, [Config], unreachable));
  expect(await valueOf(app.extend(given(Pool, "fake")).summon(Service(Pool)))).toBe("fake");
});
