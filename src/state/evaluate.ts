// Works out computed values. A result lists what it read, in order, with what it saw. It still holds on any map where
// each of those reads gives the same, so nothing has to tell it of a change.
import { isKey } from "../map/keyed.js";
import type { LookupMapK } from "../map/lookup-map-k.js";
import type { ReadonlyMapK } from "../map/readonly-map-k.js";
import { wrongArgument } from "../support/arguments.js";
import { ComputedError, MAX_DEPTH } from "./computed-error.js";
import { isFamily } from "./family.js";
import { isStore } from "./key-list.js";

export interface Formula {
  readonly label: string;
  // Cast boundary, by `any`: `computed` typed it to take a `Getter`, which `run` passes.
  readonly compute: (get: any) => unknown;
  /** For each map that it was read on, the result and the `stamp` of the state in which that last held. */
  readonly slots: WeakMap<object, { result: Result; stamp: object }>;
  /** The last result on any map, which another map may be able to use. */
  latest: Result | undefined;
  /** Set while it is being worked out. To be read then is a cycle. */
  isOpen: boolean;
}

/**
 * One read. `seen` is a key's value or `ABSENT`, a family's entries, or a formula's `Result`.
 * Cast boundary, by `any`: `sort` says what the other two are.
 */
export interface Input {
  readonly sort: "key" | "family" | "formula";
  readonly source: any;
  readonly seen: any;
}

export interface Result {
  /** What the formula returned, or threw. */
  readonly value: unknown;
  readonly threw: boolean;
  readonly inputs: readonly Input[];
}

/** A map in one state. Results are kept under `owner`, which for a store stays the same from state to state. */
interface Reading {
  readonly map: LookupMapK;
  readonly owner: object;
  readonly stamp: object;
}

const ABSENT = {};

/** A stamp stands for a snapshot, and does not keep its entries alive. */
const stamps: WeakMap<object, object> = /* @__PURE__ */ new WeakMap();

function readingOf(map: LookupMapK, owner: object): Reading {
  let stamp = stamps.get(map);
  if (stamp === undefined) {
    stamp = {};
    // Any other map may have changed since it was last read.
    if (map[Symbol.toStringTag] === "MapK") stamps.set(map, stamp);
  }
  return { map, owner, stamp };
}

/** A formula's result on a map. Inside a batch, a store's own results are left alone, since it may be rolled back. */
export function resultOn(map: LookupMapK, formula: Formula, state?: LookupMapK): Result {
  if (!isStore(map)) return resultOf(readingOf(map, map), formula);
  const snapshot = state ?? map.snapshot();
  return resultOf(readingOf(snapshot, snapshot === map.settled() ? map : snapshot), formula);
}

export function valueOf({ value, threw }: Result): unknown {
  if (threw) throw value;
  return value;
}

/** The formulas that are open, from the outermost. */
const open: Formula[] = [];
/** How many of their functions are on the call stack. */
let running = 0;
/** Past this many, a formula's earlier inputs are brought up to date before it runs, so that the stack stops growing. */
const RUN_AHEAD_FROM = 100;

/** A formula whose earlier results are being checked, input by input. */
interface Check {
  readonly formula: Formula;
  /** The results that may still hold. The first is being checked, and has passed up to the input `at`. */
  readonly candidates: Result[];
  at: number;
  differs: boolean;
}

function knownResult({ owner, stamp }: Reading, formula: Formula): Result | undefined {
  const slot = formula.slots.get(owner);
  return slot?.stamp === stamp ? slot.result : undefined;
}

/** It goes down through the inputs with a stack of its own, so updating a chain of any length takes no call stack. */
function resultOf(reading: Reading, root: Formula): Result {
  const known = knownResult(reading, root);
  if (known) return known;
  const checks = [begin(reading, root)];
  for (;;) {
    const check = checks[checks.length - 1]!;
    const { formula, candidates } = check;
    const input = candidates[0]?.inputs[check.at];
    if (input?.sort === "formula" && !input.source.isOpen && !knownResult(reading, input.source)) {
      checks.push(begin(reading, input.source));
    } else if (input !== undefined) {
      check.differs ||= !isUnchanged(reading, input);
      check.at = check.differs && running < RUN_AHEAD_FROM ? Infinity : check.at + 1;
    } else if (check.differs) {
      candidates.shift();
      check.at = 0;
      check.differs = false;
    } else {
      const result = (formula.latest = candidates[0] ?? run(reading, formula));
      formula.slots.set(reading.owner, { result, stamp: reading.stamp });
      formula.isOpen = false;
      open.pop();
      checks.pop();
      if (checks.length === 0) return result;
    }
  }
}

function begin({ owner }: Reading, formula: Formula): Check {
  formula.isOpen = true;
  open.push(formula);
  const own = formula.slots.get(owner)?.result;
  const candidates = own ? [own] : [];
  if (formula.latest && formula.latest !== own) candidates.push(formula.latest);
  return { formula, candidates, at: 0, differs: false };
}

function isUnchanged(reading: Reading, { sort, source, seen }: Input): boolean {
  if (sort === "key") return Object.is(reading.map.getOrElse(source, absent), seen);
  if (sort === "formula") {
    const now = knownResult(reading, source);
    return now !== undefined && now.threw === seen?.threw && Object.is(now.value, seen.value);
  }
  const now: unknown[][] = "forEach" in reading.map ? source.entries(reading.map) : [];
  return (
    now.length === seen.length &&
    now.every(([key, value], at) => Object.is(key, seen[at][0]) && Object.is(value, seen[at][1]))
  );
}

const absent = (): unknown => ABSENT;

/** Calls a formula's function. It never throws: an error is a result, which holds until an input changes. */
function run(reading: Reading, formula: Formula): Result {
  const inputs: Input[] = [];
  let isOver = false;
  const get = (source: unknown): unknown => {
    if (isOver) throw new TypeError(`Computed '${formula.label}' used get after it had returned`);
    return read(reading, source, inputs);
  };
  running++;
  try {
    return { value: formula.compute(get), threw: false, inputs };
  } catch (error) {
    return { value: error, threw: true, inputs };
  } finally {
    running--;
    isOver = true;
  }
}

/** Reads one input, and adds it to the list. */
// Cast boundary, by `any`: each branch has tested the source, and gives what `Getter` says for its sort.
function read(reading: Reading, source: any, inputs: Input[]): unknown {
  if (isKey(source)) {
    const key: any = source;
    const seen = reading.map.getOrElse(key, absent);
    inputs.push({ sort: "key", source, seen });
    return seen === ABSENT ? key.getDefault?.() : seen;
  }
  if (isFamily(source)) {
    const seen = source.entries(reading.map as ReadonlyMapK);
    inputs.push({ sort: "family", source, seen });
    return seen.map((entry) => [...entry]);
  }
  const formula: Formula | undefined = source?.["~formula"];
  if (formula === undefined) throw wrongArgument("source", "a key, a family or a computed value", source);
  const isTooDeep = running >= MAX_DEPTH && !knownResult(reading, formula);
  // A read that is refused sees nothing, so it counts as changed at the next check.
  const seen = formula.isOpen || isTooDeep ? undefined : resultOf(reading, formula);
  inputs.push({ sort: "formula", source: formula, seen });
  if (seen) return valueOf(seen);
  const path = [...open.slice(formula.isOpen ? open.indexOf(formula) : 0), formula].map(({ label }) => label);
  throw new ComputedError(formula.isOpen ? "cycle" : "tooDeep", path);
}
