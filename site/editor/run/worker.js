// Runs one program away from the page, and prints its output as Node would. Or it runs the checks of one exercise.
import * as expectType from "expect-type";
import * as fastCheck from "fast-check";
import library from "library:entries";
import { format, inspect } from "node-inspect-extracted";
import { runChecks } from "../../../scripts/learn-checks.ts";
import { createConsole } from "./console.js";
import { describeThrown } from "./describe.js";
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

Object.assign(console, createConsole(print));

// An error inside another value is printed by `inspect`, which would show a stack of the generated script's lines.
Error.stackTraceLimit = 0;

const show = (label, verb, value) =>
  console.log("%s %s %s", label, verb, verb === "throws" ? describeThrown(value) : inspect(value, { depth: 8 }));

function crash(thrown) {
  const uncaught = describeThrown(thrown);
  print("error", `Uncaught ${uncaught}`);
  postMessage({ end: "crash", uncaught });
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

async function check({ checks }) {
  postMessage({ alive: true });
  postMessage({ problems: await runChecks(checks, modules.get("kindred-ts"), inspect) });
}

addEventListener("message", ({ data }) => void (data.checks ? check : run)(data).catch(crash), { once: true });
