import { Reader as ReaderValue, readerFrom, type ReaderK } from "../data/reader.js";
import { PURE } from "../data/steps.js";
import { typeConstructor } from "../given/constructor.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { Kind2 } from "../kind/kind2.js";
import { Monad } from "../typeclass/monad.js";
import { singleRunMonad } from "./steps-monad.js";
import { varA } from "./variables.js";

/** A computation that reads an environment `R`. */
export type Reader<R, A> = ReaderValue<R, A>;

export interface ReaderK2 extends Kind2 {
  readonly type: Reader<this["arg1"], this["arg2"]>;
}

const pure = <A>(value: A): Reader<unknown, A> => new ReaderValue(PURE, value);

// One dictionary serves every environment, since it never looks at one.
const monad = singleRunMonad<ReaderK<any>>(pure);

const token = typeConstructor("Reader")
  .of2<ReaderK2>()
  .with((Self) => [given(Monad(Self(varA)), monad)]);

export interface ReaderCompanion extends Named<typeof token> {
  readonly pure: <A>(value: A) => Reader<unknown, A>;
  readonly from: <R, A>(read: (environment: R) => A) => Reader<R, A>;
  readonly ask: <R>() => Reader<R, R>;
  readonly monad: <R>() => Monad<ReaderK<R>>;
}

export const Reader: ReaderCompanion = companion<ReaderCompanion, typeof token>(token, {
  pure,
  from: readerFrom,
  ask: () => readerFrom((environment) => environment),
  monad: () => monad,
});
