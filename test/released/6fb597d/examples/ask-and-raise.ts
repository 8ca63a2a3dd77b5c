// `Ask` and `Raise`, as in cats-mtl. A program names the abilities that it needs, and no stack of transformers.
// The search finds each ability in whichever layer has it, and lifts it through the layers above.
import { Either, EitherT, gen, given, kindVariable, Monad, ReaderT, ruleFor, Str, summonAll, Task } from "kindred-ts";
import { typeConstructor, typeToken, variable, WriterT } from "kindred-ts";
import type { Apply, Kind, Kind2 } from "kindred-ts";

/** `F` can read an environment. */
interface Ask<F extends Kind, R> {
  readonly ask: Apply<F, R>;
}
interface AskK extends Kind2 {
  readonly type: Ask<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** `F` can fail with an `E`. Unlike `MonadError`, it gives no way to recover. */
interface Raise<F extends Kind, E> {
  readonly raise: <A>(error: E) => Apply<F, A>;
}
interface RaiseK extends Kind2 {
  readonly type: Raise<Extract<this["arg1"], Kind>, this["arg2"]>;
}

const [F, R, E, Other] = [kindVariable("F"), variable("R"), variable("E"), variable("Other")];

const Ask = typeConstructor("Ask")
  .ofKindAndType<AskK>()
  .with((Ask) => [
    ruleFor(Ask(ReaderT(F, R), R), [])(() => ({ ask: ReaderT.ask() })),
    ruleFor(Ask(EitherT(F, Other), R), [Ask(F, R)])((base) => ({ ask: EitherT.lift(base.ask) })),
    ruleFor(Ask(WriterT(F, Other), R), [Ask(F, R)])((base) => ({ ask: WriterT.lift(base.ask) })),
  ]);

const Raise = typeConstructor("Raise")
  .ofKindAndType<RaiseK>()
  .with((Raise) => [
    given(Raise(Either(E), E), { raise: Either.left }),
    given(Raise(EitherT(F, E), E), { raise: EitherT.fail }),
    ruleFor(Raise(ReaderT(F, Other), E), [Raise(F, E)])((base) => ({
      raise: (error) => ReaderT.lift(base.raise(error)),
    })),
    ruleFor(Raise(WriterT(F, Other), E), [Raise(F, E)])((base) => ({
      raise: (error) => WriterT.lift(base.raise(error)),
    })),
  ]);

interface Account {
  readonly balance: number;
}
const Account = typeToken("Account").of<Account>();

function withdraw<F extends Kind>(can: Monad<F> & Ask<F, Account> & Raise<F, string>, amount: number) {
  return gen(can, function* (bind) {
    const { balance } = yield* bind(can.ask);
    if (amount > balance) yield* bind(can.raise<void>(`${amount} is more than ${balance}`));
    return balance - amount;
  });
}

// The same program in two stacks, with the environment and the error in opposite orders.
const Sync = ReaderT(Either(Str), Account);
const sync = summonAll(Monad(Sync), Ask(Sync, Account), Raise(Sync, Str));

const Async = EitherT(ReaderT(Task, Account), Str);
const async = summonAll(Monad(Async), Ask(Async, Account), Raise(Async, Str));

const account = { balance: 100 };
for (const amount of [30, 130]) {
  const now = withdraw(sync, amount).run(Either.monad(), account);
  const later = await withdraw(async, amount).run(ReaderT.monad()).run(Task.monad, account).run();
  console.log(`Withdraw ${amount}: ${String(now)} at once, and ${String(later)} in a task`);
}
