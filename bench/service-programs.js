import { instantiations, times } from "./checker.js";

/**
 * An app of `size` services in layers of ten, as lists of needs. Each needs two of the layer below and the first
 * service, as if that were the settings. The last one needs the whole top layer.
 */
export function serviceGraph(size) {
  return Array.from({ length: size }, (_, n) => {
    if (n === size - 1) return Array.from({ length: Math.min(10, n) }, (_, back) => n - 1 - back);
    if (n < 10) return n === 0 ? [] : [0];
    const below = n - 10 - (n % 10);
    return [...new Set([n - 10, below + ((n + 3) % 10), 0])];
  });
}

function program(size) {
  const graph = serviceGraph(size);
  const declare = (n) => {
    const [tokens, names] = ["T", "t"].map((letter) => graph[n].map((need) => letter + need).join(", "));
    const sum = [1, ...graph[n].map((need) => `t${need}.v${need}`)].join(" + ");
    return `service(T${n}, [${tokens}], async (${names}) => ({ v${n}: ${sum} }), { close: (own) => own.v${n} })`;
  };
  return `import { scope, service, Service, typeToken } from "kindred-ts";
${times(size, (n) => `const T${n} = typeToken("T${n}").of<{ v${n}: number }>();`)}
const app = scope(${times(size, declare, ",\n")});
export const total: number = (await app.summon(Service(T${size - 1})).start()).value.v${size - 1};`;
}

/** For each size, the instantiations for each service beyond the first: its token, its rule and its search. */
export function serviceCosts(compiler, sizes) {
  const [base, ...totals] = [1, ...sizes].map((size) => instantiations(compiler, program(size)));
  return totals.map((total, at) => Math.round((total - base) / (sizes[at] - 1)));
}
