import { serviceCosts, serviceGraph } from "../service-programs.js";
import { compareEach, median } from "../timing.js";

// Each library declares the graph, opens all of it, and closes it. A value is made from those of its needs.
const make = (needs) => ({ depth: 1 + Math.max(0, ...needs.map((need) => need.depth)), open: true });
const close = (value) => void (value.open = false);

const libraries = {
  async "kindred-ts"() {
    const { scope, service, Service, typeToken } = await import("../../dist/joined/index.js");
    return (graph, open) => {
      const tokens = graph.map((_, n) => typeToken(`s${n}`).of());
      const declare = (needs, n) =>
        service(
          tokens[n],
          needs.map((need) => tokens[need]),
          (...values) => open(values),
          { close },
        );
      const root = scope(...graph.map(declare)).summon(Service(tokens.at(-1)));
      return () => root.start();
    };
  },
  // awilix does not await a factory, so an async service is a promise, which those that need it await.
  async awilix() {
    const { asFunction, createContainer } = await import("awilix");
    return (graph, open, isAsync) => {
      const container = createContainer();
      for (const [n, needs] of graph.entries()) {
        const names = needs.map((need) => `s${need}`);
        const read = (cradle) => names.map((name) => cradle[name]);
        const factory = isAsync ? (cradle) => Promise.all(read(cradle)).then(open) : (cradle) => open(read(cradle));
        const disposer = isAsync ? async (value) => close(await value) : close;
        container.register(`s${n}`, asFunction(factory).singleton().disposer(disposer));
      }
      return async () => ({ value: await container.resolve(`s${graph.length - 1}`), close: () => container.dispose() });
    };
  },
};

const WARM_ROUNDS = 100;

export async function sample(library, size) {
  const graph = serviceGraph(size);
  const wire = await libraries[library]();
  const startAndClose = async (start) => {
    const { value, close: closeAll } = await start();
    const wasOpen = value.open;
    await closeAll();
    if (!wasOpen || value.open || value.depth < size / 10) throw new Error(`${library} did not do the work`);
    return value;
  };
  const cycle = (open, isAsync) => startAndClose(wire(graph, open, isAsync));
  const began = performance.now();
  await cycle(async (needs) => make(needs), true);
  const first = performance.now() - began;
  const waiting = (needs) => new Promise((resolve) => setTimeout(resolve, 5, make(needs)));
  const waitBegan = performance.now();
  await cycle(waiting, true);
  const waited = performance.now() - waitBegan;
  const rounds = [];
  for (let round = 0; round < WARM_ROUNDS; round++) {
    const before = performance.now();
    const start = wire(graph, make, false);
    const declared = performance.now();
    await startAndClose(start);
    const after = performance.now();
    rounds.push({ whole: after - before, start: after - declared });
  }
  return {
    [`${size}, first time`]: first,
    [`${size}, warm`]: median(rounds.map(({ whole }) => whole)),
    [`${size}, warm, once declared`]: median(rounds.map(({ start }) => start)),
    [`${size}, each waits 5 ms`]: waited,
  };
}

const SIZES = [20, 200];

export function* tables() {
  const rows = compareEach(import.meta.url, Object.keys(libraries), SIZES);
  yield { title: "Services: declare, open and close them all", unit: "ms", rows };

  const row = (compiler) =>
    Object.fromEntries(serviceCosts(compiler, SIZES).map((cost, at) => [`${SIZES[at]} services`, cost]));
  yield {
    title: "Services in the checker: a token, a rule with three needs, and its search",
    unit: "instantiations a service",
    ratios: false,
    rows: Object.fromEntries(["5.4", "5.9", "7.1"].map((compiler) => [compiler, row(compiler)])),
  };
}
