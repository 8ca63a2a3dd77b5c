// A program as data: a tree of steps that a loop runs with a stack of its own. However the `flatMap`s
// nest, nothing recurses. `Eval`, `Reader`, `State`, `Writer`, `Task` and the transformers are such trees, and
// differ in what their actions do.
import { fieldOf } from "../../support/fields.js";
import { INSPECT } from "../../support/print.js";
import { otherVersion, VERSION } from "../../support/version.js";
import { requireFunction } from "../../support/arguments.js";

/** `source` is the value. */
export const PURE = 0;
/** `source` is the error. */
export const FAIL = 1;
/** An action, such as reading the state or calling an API. `source` is a function, which the type's own loop calls. */
export const ACTION = 2;
// In these, `source` is an earlier step, and `next` takes its value or its error.
export const MAP = 3;
export const FLAT_MAP = 4;
export const RECOVER = 5;
/**
 * As `RECOVER`, and also for what `orElse` does not see: a throw, or a failure of a transformer's base.
 * Its `source` is always a `deferSteps`, so it is never inside a `PACKED`, and a search of the waiting steps finds it.
 */
export const CATCH_ALL = 6;
/** `source` is an earlier step, and `next` lists the `op` and `next` of the steps that follow it. */
const PACKED = 7;

/** A chain of this many steps is packed into an array, which the garbage collector copies far faster than a linked list. */
const PACK = 64;

/** One node of the tree. `x.map(f)` is `{ op: MAP, source: x, next: f }`. */
export class Steps {
  /** @internal */
  declare readonly op: number;
  /** @internal Cast boundary, by `any`: `op` says what it is, and only the subclasses' typed methods build a tree. */
  declare readonly source: any;
  /** @internal Cast boundary, by `any`: a typed method took this function for the result of `source`. */
  declare readonly next: any;
  /** @internal How many steps of a chain end here, since it was last packed. */
  declare readonly depth: number;
  /** Keeps out an object that only has the same methods. */
  declare protected readonly "~steps": true;

  /** @internal Cast boundary, by `any`: from `MAP` on, `source` is a step. */
  constructor(op: number, source: any, next?: unknown) {
    const chained = op >= MAP && op !== PACKED;
    if (chained) requireFunction("f", next);
    this.op = op;
    this.source = chained && source.depth === PACK ? pack(source) : source;
    this.next = next;
    this.depth = chained ? this.source.depth + 1 : 0;
  }

  /** @internal */
  get "~version"(): string {
    return VERSION;
  }

  /** Prints only the type, as in `State(…)`, since the steps are functions. */
  toString(): string {
    const tag = "tag" in this && typeof this.tag === "string" ? this.tag : "steps";
    return `${tag.charAt(0).toUpperCase()}${tag.slice(1)}(…)`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

/** Goes by a field and not by `instanceof`, so that it takes the steps of another copy of the package. */
export function isSteps(value: unknown): value is Steps {
  return typeof value === "object" && value !== null && "op" in value;
}

/** For `tap`: a function for `FLAT_MAP` that runs the step that `f` gives, and then gives back the value that `f` got. */
export function keepingValue<A>(f: (value: A) => unknown): (value: A) => Steps {
  requireFunction("f", f);
  return (value) => {
    const step = f(value);
    if (!isSteps(step)) throw notSteps(step);
    return new Steps(MAP, step, () => value);
  };
}

/** For `flatMap`: `f`, with a check that it gives a step with this tag. */
export function givingTag<A>(tag: string, message: string, f: (value: A) => unknown): (value: A) => unknown {
  requireFunction("f", f);
  return (value) => {
    const step = f(value);
    if (fieldOf(step, "tag") !== tag) throw new TypeError(message);
    return step;
  };
}

function pack(step: Steps): Steps {
  const packed = new Array<unknown>(PACK * 2);
  for (let at = packed.length; at > 0; step = step.source) {
    packed[--at] = step.next;
    packed[--at] = step.op;
  }
  return new Steps(PACKED, step, packed);
}

/** The packed steps as a chain again, which starts from the result of those before them. */
// Cast boundary, by `any`: `pack` put each `op` before its `next`.
function unpack(step: Steps, packed: readonly any[]): Steps {
  for (let at = 0; at < packed.length; at += 2) step = new Steps(packed[at], step, packed[at + 1]);
  return step;
}

function notSteps(value: unknown): TypeError {
  if (isSteps(value)) return otherVersion("An effect", value);
  return new TypeError("A function given to flatMap, tap, orElse or defer must return a value of the same monad");
}

/** Runs a tree whose actions are synchronous, and share one mutable `cell`. A throw goes to the nearest `CATCH_ALL`. */
// Cast boundary, by `any`: the caller's signature says what its tree gives.
export function runSync(step: Steps, cell: unknown): any {
  const waiting: Steps[] = [];
  for (;;) {
    try {
      return runUntilThrow(step, cell, waiting);
    } catch (error) {
      let frame = waiting.pop();
      while (frame && frame.op !== CATCH_ALL) frame = waiting.pop();
      if (frame === undefined) throw error;
      step = new Steps(FLAT_MAP, new Steps(PURE, error), frame.next);
    }
  }
}

function runUntilThrow(step: Steps, cell: unknown, waiting: Steps[]): unknown {
  for (;;) {
    for (; step?.op >= MAP; step = step.source) waiting.push(step);
    if (step?.["~version"] !== VERSION) throw notSteps(step);
    let value: unknown = step.op === PURE ? step.source : (0, step.source)(cell);
    for (;;) {
      const frame = waiting.pop();
      if (frame === undefined) return value;
      const { op, next } = frame;
      if (op === MAP) value = next(value);
      else if (op !== CATCH_ALL) {
        step = op === PACKED ? unpack(new Steps(PURE, value), next) : next(value);
        break;
      }
    }
  }
}

/** The steps that wait for a result. The list is persistent, so a run can be resumed more than once. */
export type Waiting = { readonly step: Steps; readonly rest: Waiting } | undefined;

/** A position in a tree, for a caller that runs each action itself: `Task`'s loop, and the transformers'. */
export class Cursor {
  constructor(
    public step: Steps,
    public waiting: Waiting,
  ) {}

  /**
   * Runs callbacks up to the next action, or to the final `PURE` or `FAIL`, and returns that step. If a callback throws,
   * `waiting` holds the steps after it. `gate` sees each `PURE` and `FAIL` first, and may put a `FAIL` in its place.
   */
  advance(gate?: { intercept(result: Steps): Steps }): Steps {
    for (;;) {
      let { step } = this;
      const { waiting } = this;
      if (step?.["~version"] !== VERSION) throw notSteps(step);
      if (step.op === ACTION) return step;
      if (step.op >= MAP) {
        this.waiting = { step, rest: waiting };
        this.step = step.source;
        continue;
      }
      if (gate) this.step = step = gate.intercept(step);
      if (waiting === undefined) return step;
      const { op, next } = waiting.step;
      this.waiting = waiting.rest;
      if (op === PACKED) this.step = unpack(step, next);
      else if ((step.op === FAIL) === op >= RECOVER)
        this.step = op === MAP ? new Steps(PURE, next(step.source)) : next(step.source);
    }
  }
}

/** Makes a step of one type, such as `State`. Cast boundary, by `any`: the caller's signature says which. */
export type Wrap = (op: number, source: unknown, next?: unknown) => any;

const NOTHING = /* @__PURE__ */ new Steps(PURE, undefined);

/** Calls `make` from the run loop, which turns a throw into a failure. */
export const deferSteps = (make: () => unknown): Steps => new Steps(FLAT_MAP, NOTHING, () => make());
