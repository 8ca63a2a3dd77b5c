import type { Unstated } from "./values/gather.js";
import type { AnyEffect, EffectTypes, ErrorsIn, OrBranches, ValuesIn } from "./values/branches.js";
import { ACTION, FLAT_MAP, keepingValue, MAP, PURE, runSync, Steps } from "./values/steps.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Kind3 } from "../kind/kind3.js";
import type { Bivariant } from "../kind/markers.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { syncMonad } from "./instance/steps-monad.js";
import { varA } from "../given/token/variables.js";

/** Makes the kind again from another type of entry. See `EffectTypes`. */
interface RebuildWriter extends Kind3 {
  readonly type: WriterK<this["arg2"]>;
}

/** A computation that logs entries of type `W`. They are kept apart until it is run, so no step copies the log. */
export class WriterValue<out W, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[WriterK<W>, A]>;
  declare readonly "~types": EffectTypes<WriterK<W>, A, RebuildWriter, never, W>;

  /** Always `"writer"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "writer" {
    return "writer";
  }

  /** Changes the result, and keeps the log. */
  map<B>(f: (value: A) => B): Writer<W, B> {
    return new WriterValue(MAP, this, f);
  }

  /** Goes on with the step that `f` makes of the result. That step's log follows this one's. */
  flatMap<B, V = W, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Writer<V, B>, Next, WriterK<unknown>>,
  ): Writer<W | V | ErrorsIn<Next>, B | ValuesIn<Next>> {
    return new WriterValue(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap<Next extends Writer<unknown, unknown>>(f: (value: A) => Next): Writer<W | ErrorsIn<Next>, A> {
    return new WriterValue(FLAT_MAP, this, keepingValue(f));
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
  return new WriterValue(ACTION, (log: W[]) => void log.push(entry));
}

/** A computation that logs entries of type `W`. */
export type Writer<W, A> = WriterValue<W, A>;

export interface WriterK2 extends Kind2 {
  readonly type: Writer<this["arg1"], this["arg2"]>;
}

const pure = <A>(value: A): Writer<never, A> => new WriterValue(PURE, value);

// Cast boundary, by `any`: one dictionary serves every log, since it never looks at an entry.
const monad = syncMonad<WriterK<any>>((op, source, next) => new WriterValue(op, source, next));

const token = typeConstructor("Writer")
  .of2<WriterK2>()
  .with((Self) => [given(bareMonad(Self(varA)), monad)]);

export interface WriterCompanion extends Named<typeof token> {
  /** Gives `value`, and logs nothing. */
  readonly pure: <A>(value: A) => Writer<never, A>;
  /** Adds an entry to the log. */
  readonly tell: <W>(entry: W) => Writer<W, void>;
  /** Without a type argument, `gen`, `traverse` and `all` infer the entries' type from the steps. */
  readonly monad: <W = Unstated>() => Monad<WriterK<W>>;
}

export const Writer: WriterCompanion = companion<WriterCompanion, typeof token>(token, {
  pure,
  tell,
  monad: () => monad,
});
