import fc from "fast-check";
import { scope, service, Service, ServiceError, typeToken } from "kindred-ts";
import { describe, expect, it, vi } from "vitest";
import { untyped } from "../support.js";

const Config = typeToken("Config").of<string>();
const Pool = typeToken("Pool").of<string>();
const Cache = typeToken("Cache").of<string>();
const App = typeToken("App").of<string>();
const pause = () => new Promise((resolve) => setTimeout(resolve));

function gate() {
  let [open, fail] = [(_: string) => {}, (_: unknown) => {}];
  const promise = new Promise<string>((resolve, reject) => void ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

type Behaviours = Record<string, (signal: AbortSignal) => string | Promise<string>>;

/** `App` needs `Pool` and `Cache`, which both need `Config`. `behave` replaces what "open Pool" or "close Pool" does. */
function diamond(behave: Behaviours = {}) {
  const log: string[] = [];
  const act = (event: string, signal: AbortSignal) => (log.push(event), behave[event]?.(signal) ?? event);
  const closing = (name: string) => ({ close: () => act(`close ${name}`, new AbortController().signal) });
  const app = scope(
    service(Config, [Service.signal], (signal) => act("open Config", signal), closing("Config")),
    service(Pool, [Service.signal, Config], (signal) => act("open Pool", signal), closing("Pool")),
    service(Cache, [Service.signal, Config], (signal) => act("open Cache", signal), closing("Cache")),
    service(App, [Service.signal, Pool, Cache], (signal) => act("open App", signal), closing("App")),
  );
  return { log, app: app.summon(Service(App)) };
}

async function errorOf(promise: Promise<unknown>): Promise<ServiceError> {
  const error: unknown = await promise.catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(ServiceError);
  return untyped(error);
}

const throwing = (error: unknown) => () => {
  throw error;
};

describe("start", () => {
  it("opens each service once, after its needs, and independent ones at the same time", async () => {
    const [pool, cache] = [gate(), gate()];
    const { app, log } = diamond({ "open Pool": () => pool.promise, "open Cache": () => cache.promise });
    expect(log).toEqual([]);
    const starting = app.start();
    cache.open("cache");
    await pause();
    expect(log).toEqual(["open Config", "open Pool", "open Cache"]);
    pool.open("pool");
    expect([(await starting).value, log.length]).toEqual(["open App", 4]);
  });

  it("opens a set of its own at each call", async () => {
    let count = 0;
    const counter = scope(service(Pool, [], () => `pool ${++count}`)).summon(Service(Pool));
    const both = await Promise.all([counter.start(), counter.start()]);
    expect(both.map(({ value }) => value)).toEqual(["pool 1", "pool 2"]);
  });

  it("names what JavaScript got wrong", async () => {
    const { app, log } = diamond();
    await expect(untyped(app).start(new AbortController().signal)).rejects.toThrow("'options' must be { signal }");
    await expect(untyped(app).start({ signal: 1 })).rejects.toThrow("'signal' must be an AbortSignal");
    expect(log).toEqual([]);
  });
});

describe("close", () => {
  it("waits for each closer before it closes what that service needs", async () => {
    const slow = gate();
    const { app, log } = diamond({ "close App": () => slow.promise });
    const closing = (await app.start()).close();
    await pause();
    expect(log.slice(4)).toEqual(["close App"]);
    slow.open("");
    await closing;
    expect(log.slice(4)).toEqual(["close App", "close Cache", "close Pool", "close Config"]);
  });

  it("runs once, also where a closer calls it", async () => {
    const { app, log } = diamond({ "close App": () => (void running.close(), "") });
    const running = await app.start();
    await Promise.all([running.close(), running.close()]);
    await running.close();
    expect(log).toHaveLength(8);
  });

  it("runs every closer, and reports all that failed", async () => {
    const [first, second] = [new Error("secret"), undefined];
    const { app, log } = diamond({ "close App": throwing(first), "close Pool": () => Promise.reject(second) });
    const { close } = await app.start();
    const error = await errorOf(close());
    expect(error.message).toBe("Service 'App' failed to close. Service 'Pool' failed to close");
    expect([error.errors, error.problem, log.at(-1)]).toEqual([[first, second], "close", "close Config"]);
    expect([await errorOf(close()), log.length]).toEqual([error, 8]);
  });

  it("is what `await using` calls", async () => {
    const { app, log } = diamond();
    {
      await using running = await app.start();
      expect([running.value, log.length]).toEqual(["open App", 4]);
    }
    expect(log.at(-1)).toBe("close Config");
  });
});

describe("a start that fails", () => {
  const cause = new Error("refused");

  it("closes all that opened, also what was still opening, and then names the service", async () => {
    const cache = gate();
    const { app, log } = diamond({ "open Pool": () => Promise.reject(cause), "open Cache": () => cache.promise });
    const failing = errorOf(app.start());
    await pause();
    expect(log).toEqual(["open Config", "open Pool", "open Cache"]);
    cache.open("late");
    const error = await failing;
    expect(log.slice(3)).toEqual(["close Cache", "close Config"]);
    expect([String(error), error.service, error.problem, error.cause]).toEqual([
      "ServiceError: Service 'Pool' failed to open",
      "Pool",
      "open",
      cause,
    ]);
  });

  it("opens nothing more after a throw", async () => {
    const { app, log } = diamond({ "open Pool": throwing(cause) });
    await errorOf(app.start());
    expect(log).toEqual(["open Config", "open Pool", "close Config"]);
  });

  it("keeps every error, of opening and of closing", async () => {
    const reject = (text: string) => () => Promise.reject(text);
    const { app } = diamond({ "open Pool": reject("a"), "open Cache": reject("b"), "close Config": reject("c") });
    expect((await errorOf(app.start())).failures).toEqual([
      { service: "Pool", problem: "open", error: "a" },
      { service: "Cache", problem: "open", error: "b" },
      { service: "Config", problem: "close", error: "c" },
    ]);
  });

  it.each([(reason: unknown) => reason, (reason: unknown) => new Error("Stopped", { cause: reason })])(
    "signals the others to stop, and does not blame them for it",
    async (wrap) => {
      const patient = (signal: AbortSignal) =>
        new Promise<string>((_, reject) => signal.addEventListener("abort", () => reject(wrap(signal.reason))));
      const { app } = diamond({ "open Pool": () => Promise.reject(cause), "open Cache": patient });
      expect((await errorOf(app.start())).errors).toEqual([cause]);
    },
  );
});

describe("a start with a signal", () => {
  it("closes what was opening when it aborts, and names that", async () => {
    const [pool, controller] = [gate(), new AbortController()];
    let inner: AbortSignal | undefined;
    const { app, log } = diamond({ "open Pool": (signal) => ((inner = signal), pool.promise) });
    const failing = errorOf(app.start({ signal: controller.signal }));
    controller.abort("enough");
    expect(inner?.reason).toBe("enough");
    pool.open("late");
    const error = await failing;
    expect(log.slice(3)).toEqual(["close Pool", "close Cache", "close Config"]);
    expect([error.message, error.problem, error.cause]).toEqual([
      "Service 'Pool' was aborted before it opened",
      "aborted",
      "enough",
    ]);
  });

  it("opens nothing if it has aborted already", async () => {
    const { app, log } = diamond();
    expect([(await errorOf(app.start({ signal: AbortSignal.abort() }))).service, log]).toEqual(["App", []]);
  });

  it("closes the last service too, where that one aborts it", async () => {
    const controller = new AbortController();
    const { app, log } = diamond({ "open App": () => (controller.abort(), "") });
    await errorOf(app.start({ signal: controller.signal }));
    expect(log).toHaveLength(8);
  });

  it("lets go of the signal once it has started", async () => {
    const controller = new AbortController();
    const removed = vi.spyOn(controller.signal, "removeEventListener");
    const { app, log } = diamond();
    await app.start({ signal: controller.signal });
    controller.abort();
    await pause();
    expect([removed.mock.calls.length, log.length]).toEqual([1, 4]);
  });
});

it("keeps the order of need in any graph, and closes exactly what opened, whatever fails", async () => {
  const fault = fc.constantFrom("none", "none", "none", "none", "none", "none", "open", "close", "abort");
  const node = fc.record({ needs: fc.array(fc.nat(), { maxLength: 3 }), ticks: fc.nat(6), fault });
  const property = fc.asyncProperty(fc.array(node, { minLength: 1, maxLength: 9 }), async (nodes) => {
    const tokens = nodes.map((_, at) => typeToken(`S${at}`).of<number>());
    const needsOf = (at: number) => (at === 0 ? [] : nodes[at]!.needs.map((need) => need % at));
    const [live, begun, controller] = [new Set<number>(), new Set<number>(), new AbortController()];
    const [broken, thrown]: [string[], unknown[]] = [[], []];
    const wait = async (at: number, phase: string) => {
      for (let tick = 0; tick < nodes[at]!.ticks; tick++) await Promise.resolve();
      if (nodes[at]!.fault === "abort") controller.abort();
      if (nodes[at]!.fault === phase) throw (thrown.push(at), at);
    };
    const rules = tokens.map((token, at) => {
      const open = async (...values: number[]) => {
        if (begun.has(at) || String(values) !== String(needsOf(at))) broken.push(`open ${at}`);
        begun.add(at);
        await wait(at, "open");
        return (live.add(at), at);
      };
      const close = (value: number) => {
        if (!live.delete(value) || [...live].some((other) => needsOf(other).includes(at))) broken.push(`close ${at}`);
        return wait(at, "close");
      };
      return untyped(service)(
        token,
        needsOf(at).map((need) => tokens[need]),
        open,
        { close },
      );
    });
    const root: Service<number> = untyped(scope)(...rules).summon(untyped(Service)(tokens.at(-1)));
    const reported = await root
      .start({ signal: controller.signal })
      .then((running) => running.close())
      .then(
        () => [],
        (error: ServiceError) =>
          error.failures.filter(({ problem }) => problem !== "aborted").map((each) => each.error),
      );
    expect([broken, [...live], new Set(reported)]).toEqual([[], [], new Set(thrown)]);
  });
  await fc.assert(property, { seed: 20_261_225, numRuns: 200 });
});
