// A plugin host. Each plugin keeps state of its own type in one map, and the host knows none of the types.
// The host undoes a step, prints what that changed, saves, and starts again with other plugins.
import {
  Arr,
  Int,
  keptEntries,
  MapK,
  mapKClaim,
  mapKDiff,
  mapKLoad,
  mapKSave,
  savedKey,
  Str,
  struct,
} from "kindred-ts";
import type { AnySavedKey, DiffChange, LoadedMap } from "kindred-ts";

interface Plugin {
  readonly keys: readonly AnySavedKey[];
  readonly onLine: (state: MapK, line: string) => MapK;
  readonly report: (state: MapK) => string;
}

function wordCounter(): Plugin {
  const total = savedKey("words.total", Int, { default: 0 });
  return {
    keys: [total],
    onLine: (state, line) => state.set(total, state.getOrDefault(total) + line.split(" ").length),
    report: (state) => `${state.getOrDefault(total)} words`,
  };
}

function todoFinder(): Plugin {
  const todos = savedKey("todo.items", Arr(Str), { default: [] });
  return {
    keys: [todos],
    onLine: (state, line) =>
      line.startsWith("TODO ") ? state.set(todos, [...state.getOrDefault(todos), line.slice(5)]) : state,
    report: (state) => `to do: ${state.getOrDefault(todos).join(", ")}`,
  };
}

function longestLine(): Plugin {
  const longest = savedKey("longest.line", Str, { default: "" });
  return {
    keys: [longest],
    onLine: (state, line) => (line.length > state.getOrDefault(longest).length ? state.set(longest, line) : state),
    report: (state) => `longest: ${state.getOrDefault(longest)}`,
  };
}

/** The next release of that plugin also counts how often the record was broken, so its JSON has a new form. */
function longestLine2(): Plugin {
  const longest = savedKey("longest.line", struct("Longest", { text: Str, records: Int }), {
    default: { text: "", records: 0 },
    version: 2,
    upgrade: (json) => ({ text: json, records: 1 }),
  });
  return {
    keys: [longest],
    onLine(state, line) {
      const { text, records } = state.getOrDefault(longest);
      return line.length > text.length ? state.set(longest, { text: line, records: records + 1 }) : state;
    },
    report: (state) => `longest: ${state.getOrDefault(longest).text} (record ${state.getOrDefault(longest).records})`,
  };
}

class Host {
  // Versions share their structure, so keeping each one is cheap.
  private readonly past: MapK[] = [];
  private state = MapK.empty();
  private readonly plugins: Plugin[];

  constructor(plugins: Plugin[]) {
    this.plugins = plugins;
  }

  type(line: string): void {
    this.past.push(this.state);
    this.state = this.plugins.reduce((state, plugin) => plugin.onLine(state, line), this.state);
  }

  /** Goes back one step, and returns what that changed. */
  undo(): DiffChange[] {
    const undone = this.state;
    this.state = this.past.pop() ?? undone;
    return mapKDiff(undone, this.state);
  }

  save(): string {
    return JSON.stringify(mapKSave(this.state));
  }

  load(text: string): void {
    const keys = this.plugins.flatMap((plugin) => plugin.keys);
    const loaded = mapKLoad(JSON.parse(text), keys);
    if (loaded.tag === "left") throw loaded.error;
    this.adopt(loaded.value);
  }

  /** Adds a plugin to a running host. It gets back whatever it saved in an earlier run. */
  install(plugin: Plugin): void {
    this.plugins.push(plugin);
    this.adopt(mapKClaim(this.state, plugin.keys));
  }

  report(): string {
    const kept = [...(this.state.get(keptEntries)?.keys() ?? [])].map((name) => `kept for later: ${name}`);
    return [...this.plugins.map((plugin) => plugin.report(this.state)), ...kept].join("; ");
  }

  private adopt({ map, problems }: LoadedMap): void {
    for (const { name, error } of problems) console.warn(`${name} did not load: ${error.message}`);
    this.state = map;
    this.past.length = 0;
  }
}

console.log("First run, with three plugins");
const first = new Host([wordCounter(), longestLine(), todoFinder()]);
first.type("Keys fix the types");
first.type("TODO write tests");
first.type("TODO ship the whole thing today");
console.log(`  ${first.report()}`);

console.log("Undo");
for (const { type, key, previous, value } of first.undo()) {
  console.log(`  ${type} ${key.label}: ${JSON.stringify(previous)} -> ${JSON.stringify(value)}`);
}
console.log(`Save\n  ${first.save()}`);

console.log("Second run, with the to-do plugin missing and the longest-line plugin upgraded");
const second = new Host([wordCounter(), longestLine2()]);
second.load(first.save());
second.type("Nothing is lost between two runs");
console.log(`  ${second.report()}`);
console.log(`Save\n  ${second.save()}`);

console.log("Third run, where the to-do plugin is installed late");
const third = new Host([wordCounter(), longestLine2()]);
third.load(second.save());
third.install(todoFinder());
console.log(`  ${third.report()}`);
