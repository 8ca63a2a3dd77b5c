import type { Kind } from "../kind/kind.js";
import type { Bivariant, Contravariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { FLAT_MAP, LEAF, MAP, runSync, Steps } from "./steps.js";

interface Cell {
  environment: any;
}

/** A computation that reads an environment `R`. */
export class Reader<in R, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[ReaderK<R>, A]>;
  declare readonly "~environment": Contravariant<R>;

  get tag(): "reader" {
    return "reader";
  }

  map<B>(f: (value: A) => B): Reader<R, B> {
    return new Reader(MAP, this, f);
  }

  /** The result needs what both steps need. */
  flatMap<B, Q = R>(f: (value: A) => Reader<Q, B>): Reader<R & Q, B> {
    return new Reader(FLAT_MAP, this, f);
  }

  /** Runs this in an environment made from the outer one. */
  local<Q>(change: (outer: Q) => R): Reader<Q, A> {
    requireFunction("change", change);
    const enter = new Reader<Q, () => void>(LEAF, (cell: Cell) => {
      const outer: Q = cell.environment;
      cell.environment = change(outer);
      return () => (cell.environment = outer);
    });
    return new Reader(FLAT_MAP, enter, (leave: () => void) => this.map((value) => (leave(), value)));
  }

  run(environment: R): A {
    return runSync(this, { environment });
  }
}

export interface ReaderK<R> extends Kind {
  readonly type: Reader<R, this["arg"]>;
}

export function readerFrom<R, A>(read: (environment: R) => A): Reader<R, A> {
  requireFunction("read", read);
  return new Reader(LEAF, (cell: Cell) => read(cell.environment));
}
