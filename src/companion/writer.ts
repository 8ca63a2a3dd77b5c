import { tell, Writer as WriterValue, type WriterK } from "../data/writer.js";
import { PURE } from "../data/steps.js";
import { typeConstructor } from "../given/constructor.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { Kind2 } from "../kind/kind2.js";
import { Monad } from "../typeclass/monad.js";
import { singleRunMonad } from "./steps-monad.js";
import { varA } from "./variables.js";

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
  .with((Self) => [given(Monad(Self(varA)), monad)]);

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
