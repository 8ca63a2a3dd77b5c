import { FLAT_MAP, LEAF, MAP, PURE, runSync, Steps } from "../data/steps.js";
import { typeConstructor } from "../token/constructor.js";
import { given } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant } from "../kind/markers.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { singleRunMonad } from "../instance/steps-monad.js";
import { varA } from "../token/variables.js";

/** A computation that logs entries of type `W`. They are kept apart until it is run, so no step copies the log. */
export class WriterValue<out W, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[WriterK<W>, A]>;

  get tag(): "writer" {
    return "writer";
  }

  map<B>(f: (value: A) => B): Writer<W, B> {
    return new WriterValue(MAP, this, f);
  }

  flatMap<B, V = W>(f: (value: A) => Writer<V, B>): Writer<W | V, B> {
    return new WriterValue(FLAT_MAP, this, f);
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

function tell<W>(entry: W): Writer<W, void> {
  return new WriterValue(LEAF, (log: W[]) => void log.push(entry));
}

/** A computation that logs entries of type `W`. */
export type Writer<W, A> = WriterValue<W, A>;

export interface WriterK2 extends Kind2 {
  readonly type: Writer<this["arg1"], this["arg2"]>;
}

const pure = <A>(value: A): Writer<never, A> => new WriterValue(PURE, value);

// One dictionary serves every log, since it never looks at an entry.
const monad = singleRunMonad<WriterK<any>>(pure);

const token = typeConstructor("Writer")
  .of2<WriterK2>()
  .with((Self) => [given(bareMonad(Self(varA)), monad)]);

export interface WriterCompanion extends Named<typeof token> {
  readonly pure: <A>(value: A) => Writer<never, A>;
  readonly tell: <W>(entry: W) => Writer<W, void>;
  readonly monad: <W>() => Monad<WriterK<W>>;
}

export const Writer: WriterCompanion = companion<WriterCompanion, typeof token>(token, {
  pure,
  tell,
  monad: () => monad,
});
