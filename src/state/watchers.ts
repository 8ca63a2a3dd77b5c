// Tells the watchers of a store's computed values. It keeps who reads what, so a write visits only those that it affects.
import type { ObservableMapK } from "../map/observable-map-k.js";
import { getOrMake } from "../support/get-or-make.js";
import { throwAll } from "../support/throw-all.js";
import { resultOn, type Formula, type Input } from "./evaluate.js";
import { familyOf } from "./family.js";

export class Watchers {
  /** For each key, family and formula, the formulas that read it. */
  private readonly readers = new Map<unknown, Set<Formula>>();
  /** The formulas that are watched, or read by one that is, each with the inputs that list it in `readers`. */
  private readonly linked = new Map<Formula, readonly Input[]>();
  private readonly watching = new Map<Formula, Set<() => void>>();
  /** The formulas that read a key which the current batch has changed. */
  private affected = new Set<Formula>();
  private subscriptions: readonly (() => void)[] | undefined;

  constructor(private readonly store: ObservableMapK) {}

  /** Calls `check` after each batch that may have changed the formula's value. Returns the function that stops this. */
  watch(formula: Formula, check: () => void): () => void {
    this.subscriptions ??= [
      this.store.subscribe(({ key }) => (this.addReaders(key), this.addReaders(familyOf(key)))),
      this.store.subscribeBatch(() => this.affected.size > 0 && this.tell()),
    ];
    const checks = getOrMake(this.watching, formula, () => new Set()).add(check);
    this.relink([formula]);
    return () => {
      if (!checks.delete(check) || checks.size > 0) return;
      this.watching.delete(formula);
      this.relink([formula]);
      if (this.watching.size > 0) return;
      for (const unsubscribe of this.subscriptions ?? []) unsubscribe();
      this.subscriptions = undefined;
      this.affected.clear();
      // Formulas in a cycle still list each other.
      this.readers.clear();
      this.linked.clear();
    };
  }

  private addReaders(source: unknown): void {
    const readers = this.readers.get(source);
    if (readers) for (const reader of readers) this.affected.add(reader);
  }

  private tell(): void {
    const affected: Formula[] = [];
    const checks: (() => void)[] = [];
    // The loop also visits the formulas that it adds.
    for (const formula of this.affected) {
      this.addReaders(formula);
      affected.push(formula);
      const own = this.watching.get(formula);
      if (own === undefined) continue;
      resultOn(this.store, formula, this.store.settled());
      for (const check of own) checks.push(check);
    }
    this.affected = new Set();
    this.relink(affected);
    const errors: unknown[] = [];
    for (const check of checks) {
      try {
        check();
      } catch (error) {
        errors.push(error);
      }
    }
    throwAll(errors, "listeners threw");
  }

  /** Brings `readers` up to date for these formulas, and for those that they have begun or ceased to read. */
  private relink(queue: Formula[]): void {
    for (const formula of queue) {
      const isNeeded = this.watching.has(formula) || this.readers.has(formula);
      const old = this.linked.get(formula);
      const now = isNeeded ? formula.slots.get(this.store)?.result.inputs : undefined;
      if (now === old || (now && old && haveSameSources(now, old))) continue;
      for (const { source } of old ?? []) {
        const readers = this.readers.get(source);
        if (readers?.delete(formula) && readers.size === 0) this.readers.delete(source);
      }
      for (const { source } of now ?? []) getOrMake(this.readers, source, () => new Set()).add(formula);
      for (const { sort, source } of [...(old ?? []), ...(now ?? [])]) if (sort === "formula") queue.push(source);
      if (now) this.linked.set(formula, now);
      else this.linked.delete(formula);
    }
  }
}

const haveSameSources = (now: readonly Input[], old: readonly Input[]): boolean =>
  now.length === old.length && now.every(({ source }, at) => source === old[at]!.source);
