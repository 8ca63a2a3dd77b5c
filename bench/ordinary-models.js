// Models in the shapes that ordinary apps have, and the errors that one mistake in them gives.
import { instantiations, times } from "./checker.js";

const IMPORTS = `import { Arr, Bool, Decoder, Encoder, Eq, given, Int, nullable, optional, recursive, rule, scope, Service, service, Show, Str, struct, summon, typeToken, type Why } from "kindred-ts";`;

const earlier = (at, ...picks) => [...new Set(picks)].filter((pick) => pick >= 0 && pick < at);

/** Types that hold themselves, and two earlier ones. */
export function heldTypes(size) {
  const one = (at, uses = earlier(at, at - 1, at - 3)) =>
    `interface T${at} { readonly kids: readonly T${at}[]; readonly name: string; ${uses.map((n) => `readonly u${n}: T${n} | null;`).join(" ")} }
const T${at} = recursive("T${at}").of<T${at}>().as((self) => struct("T${at}", { kids: Arr(self), name: Str, ${uses.map((n) => `u${n}: nullable(T${n})`).join(", ")} }));`;
  return `${IMPORTS}\n${times(size, one)}\nsummon(Decoder(T${size - 1}));`;
}

/** Structs that each hold up to three earlier ones. `first` is the fields of the first. */
const sharing = (size, first = "active: Bool") =>
  times(size, (at) => {
    const held = earlier(at, at - 1, at - 2, at >> 1).map((n) => `s${n}: Arr(S${n})`);
    return `const S${at} = struct("S${at}", { id: Int, name: Str, note: optional(Str), ${at ? held.join(", ") : first} });`;
  });

export function sharedParts(size) {
  const summons = ["Decoder", "Encoder", "Eq", "Show"].map((name) => `summon(${name}(S${size - 1}));`);
  return `${IMPORTS}\n${sharing(size)}\n${summons.join("\n")}`;
}

/** The summon fails with one message, which has this `start` and this `end`. */
const refused = (goal, start, end) => `
// @ts-expect-error
app.summon(${goal});
const goal = ${goal};
type Message = Why<typeof goal, typeof app>;
type IsOne<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;
const one: [IsOne<Message>, Message] extends [true, \`${start}\${string}${end}\`] ? 1 : 0 = 1;`;

const BLOB = 'const Blob = typeToken("Blob").of<Uint8Array>();';

/** Rules or services that each need up to three earlier ones, over a first whose need is missing. */
function wiring(size, make) {
  const tokens = times(size, (at) => `const R${at} = typeToken("R${at}").of<{ r${at}: 1 }>();`);
  const needs = (at) => (at ? earlier(at, at - 1, at - 2, at >> 1).map((n) => `R${n}`) : ["Blob"]);
  const rules = times(
    size,
    (at) => `${make}(R${at}, [${needs(at).join(", ")}], () => ({ r${at}: 1 as const }))`,
    ",\n",
  );
  return `${BLOB}\n${tokens}\nconst app = scope(${rules});`;
}

/** By name, a program of this many structs, rules or services, with one mistake at the bottom. */
export const mistakes = {
  "a missing instance": (size) =>
    `${BLOB}\n${sharing(size, "data: Blob")}\nconst app = scope();` +
    refused(`Decoder(S${size - 1})`, `No given Decoder<Blob>, needed by S${size - 1}.`, "s0[].data"),
  "an ambiguous instance": (size) =>
    `${BLOB}\n${sharing(size, "data: Blob")}\nconst shown = given(Show(Blob), { show: String });\nconst app = scope(shown, shown);` +
    refused(`Show(S${size - 1})`, `Ambiguous givens for Show<Blob>, needed by S${size - 1}.`, "s0[].data"),
  "a rule's missing need": (size) =>
    wiring(size, "rule") + refused(`R${size - 1}`, "No given Blob, needed by R0", `needed by R${size - 1}`),
  "a service's missing need": (size) =>
    wiring(size, "service") + refused(`Service(R${size - 1})`, "No given ", `<R${size - 1}>`),
};

export const mistakeCost = (compiler, name, size) => instantiations(compiler, `${IMPORTS}\n${mistakes[name](size)}`);
