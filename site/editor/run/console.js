import { format, inspect } from "node-inspect-extracted";
import { describeThrown } from "./describe.js";

const textOf = (values) => format(...values.map((value) => (value instanceof Error ? describeThrown(value) : value)));

/**
 * The methods of `console`, in Node's words. `table` prints its data as `log` does, and `trace` has no stack.
 * @param {(kind: "log" | "error", text: string) => void} print
 * @returns {Partial<Console>}
 */
export function createConsole(print) {
  const [counts, startTimes] = [new Map(), new Map()];
  let indent = "";
  const write = (kind, text) => print(kind, indent + text.replaceAll("\n", `\n${indent}`));
  const log = (...values) => write("log", textOf(values));
  const error = (...values) => write("error", textOf(values));
  /** `Trace`, or with values `Trace: …`. */
  const headed = (head, values) => write("error", values.length > 0 ? `${head}: ${textOf(values)}` : head);

  function group(...label) {
    if (label.length > 0) log(...label);
    indent += "  ";
  }
  function timeLog(label = "default", ...values) {
    if (!startTimes.has(label)) return error("Warning: No such label '%s'", label);
    log("%s: %sms", label, (performance.now() - startTimes.get(label)).toFixed(3), ...values);
  }

  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    table: (data) => log(data),
    dir: (value, options) => write("log", inspect(value, options)),
    warn: error,
    error,
    trace: (...values) => headed("Trace", values),
    assert: (holds, ...values) => void (holds || headed("Assertion failed", values)),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log("%s: %d", label, counts.get(label));
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void startTimes.set(label, performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      startTimes.delete(label);
    },
  };
}
