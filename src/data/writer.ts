import type { Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { FLAT_MAP, LEAF, MAP, runSync, Steps } from "./steps.js";

/** A computation that logs entries of type `W`. They are kept apart until it is run, so no step copies the log. */
export class Writer<out W, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[WriterK<W>, A]>;

  get tag(): "writer" {
    return "writer";
  }

  map<B>(f: (value: A) => B): Writer<W, B> {
    return new Writer(MAP, this, f);
  }

  flatMap<B, V = W>(f: (value: A) => Writer<V, B>): Writer<W | V, B> {
    return new Writer(FLAT_MAP, this, f);
  }

  /** The entries in order, and the value. `Monoid.combineAll` folds the entries into one. */
  run(): [log: W[], value: A] {
    const log: W[] = [];
    return [log, runSync(this, log)];
  }
}

export interface WriterK<W> extends Kind {
  readonly type: Writer<W, this["arg"]>;
}

export function tell<W>(entry: W): Writer<W, void> {
  return new Writer(LEAF, (log: W[]) => void log.push(entry));
}
