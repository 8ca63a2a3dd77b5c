// A plugin host. Each plugin keeps state of its own type in one map, and the host knows none of the types.
import { key, MapK } from "kindred-ts";

interface Plugin {
  readonly onLine: (state: MapK, line: string) => MapK;
  readonly report: (state: MapK) => string;
}

function wordCounter(): Plugin {
  const total = key("words", { default: 0 });
  return {
    onLine: (state, line) => state.set(total, state.getOrDefault(total) + line.split(" ").length),
    report: (state) => `${state.getOrDefault(total)} words`,
  };
}

function longestLine(): Plugin {
  const longest = key<{ text: string; length: number }>("longest");
  return {
    onLine: (state, text) =>
      state.upsert(longest, (best) => (best && best.length >= text.length ? best : { text, length: text.length })),
    report: (state) => `longest: ${state.get(longest)?.text ?? "none"}`,
  };
}

function todoFinder(): Plugin {
  // The word counter uses this label too. A key is an object, so the two never meet.
  const todos = key<readonly string[]>("words", { default: [] });
  return {
    onLine: (state, line) =>
      line.startsWith("TODO ") ? state.set(todos, [...state.getOrDefault(todos), line.slice(5)]) : state,
    report: (state) => `to do: ${state.getOrDefault(todos).join(", ")}`,
  };
}

class Host {
  // Versions share their structure, so keeping each one is cheap, and undo is free.
  private readonly past: MapK[] = [];
  state = MapK.empty();

  constructor(private readonly plugins: readonly Plugin[]) {}

  type(line: string): void {
    this.past.push(this.state);
    this.state = this.plugins.reduce((state, plugin) => plugin.onLine(state, line), this.state);
  }

  undo(): void {
    this.state = this.past.pop() ?? this.state;
  }

  report(): string {
    return this.plugins.map((plugin) => plugin.report(this.state)).join("; ");
  }
}

const host = new Host([wordCounter(), longestLine(), todoFinder()]);
host.type("Keys fix the types");
host.type("TODO write tests");
host.type("TODO ship the whole thing today");
console.log(host.report());
host.undo();
console.log(host.report());
console.log(host.state);
