// Runs one program, away from the page, and prints its output as Node would.
import * as expectType from "expect-type";
import * as fastCheck from "fast-check";
import library from "library:entries";
import { format, inspect } from "node-inspect-extracted";
import { trackTimers } from "./timers.js";

const outputLimit = { lines: 1000, characters: 200_000 };
const printed = { lines: 0, characters: 0 };

function print(kind, text) {
  if (printed.lines > outputLimit.lines || printed.characters > outputLimit.characters) return;
  printed.lines += 1;
  printed.characters += text.length;
  if (printed.lines <= outputLimit.lines) postMessage({ kind, text: text.slice(0, outputLimit.characters) });
  if (printed.lines > outputLimit.lines || printed.characters > outputLimit.characters) postMessage({ end: "flood" });
}

/** An error without its stack, whose lines are those of the generated script. */
const describe = (thrown) => (thrown instanceof Error ? `${thrown.name}: ${thrown.message}` : inspect(thrown));
const printer =
  (kind) =>
  (...values) =>
    print(kind, format(...values.map((v) => (v instanceof Error ? describe(v) : v))));

for (const name of ["log", "info", "debug", "table"]) console[name] = printer("log");
for (const name of ["warn", "error"]) console[name] = printer("error");
console.dir = (value, options) => print("log", inspect(value, options));

const show = (label, verb, value) =>
  print("log", `${label} ${verb} ${verb === "throws" ? describe(value) : inspect(value, { depth: 8 })}`);

function crash(thrown) {
  print("error", `Uncaught ${describe(thrown)}`);
  postMessage({ end: "crash" });
}
addEventListener("error", (event) => (event.preventDefault(), crash(event.error)));
addEventListener("unhandledrejection", (event) => (event.preventDefault(), crash(event.reason)));

const { pending, untrackedInterval } = trackTimers();

function delay(milliseconds, value, { signal } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = setTimeout(resolve, milliseconds, value);
    signal?.addEventListener("abort", () => (clearTimeout(id), reject(signal.reason)), { once: true });
  });
}

globalThis.process = { env: {}, argv: [] };

/** The modules of `provided.js`, and then the program's own files as they are loaded. */
const modules = new Map([
  ...library,
  ["fast-check", { ...fastCheck, __esModule: true }],
  ["expect-type", expectType],
  ["node:process", globalThis.process],
  ["node:timers/promises", { setTimeout: delay, setImmediate: (value) => delay(0, value) }],
  ["node:util", { format, inspect }],
]);

function load(files, path) {
  function require(specifier) {
    if (modules.has(specifier)) return modules.get(specifier);
    const target = new URL(specifier, `file:///${path}`).pathname.slice(1).replace(/\.js$/, ".ts");
    if (!Object.hasOwn(files, target)) throw new Error(`Cannot find module '${specifier}'`);
    if (!modules.has(target)) load(files, target);
    return modules.get(target);
  }
  modules.set(path, {});
  return files[path](require, modules.get(path), show);
}

async function run({ script, entry }) {
  const { default: files } = await import(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  let hasReturned = false;
  // The page takes a silence for an endless loop.
  postMessage({ alive: true });
  untrackedInterval(() => postMessage(hasReturned && pending.size === 0 ? { end: "done" } : { alive: true }), 50);
  await load(files, entry);
  hasReturned = true;
}

addEventListener("message", ({ data }) => void run(data).catch(crash), { once: true });
