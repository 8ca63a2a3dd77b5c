import { EitherT, gen, Task, TaskEither } from "kindred-ts";

const price = (item: string) => Task.from(async () => item.length * 100);
const total = gen(Task.monad, function* (bind) {
  return (yield* bind(price("tea"))) + (yield* bind(price("milk")));
});
await total.timeout(5000).retry({ times: 2 }).run(); // => 700
let tries = 0;
const slowAtFirst = Task.defer(() => Task.sleep(++tries < 3 ? 60_000 : 0)).map(() => `try ${tries}`);
const backOff = (retry: number) => Math.min(5 * 2 ** retry, 1000) * Math.random();
await slowAtFirst.timeout(20).retry({ times: 5, delay: backOff }).run(); // => 'try 3'
const log: string[] = [];
const say = (line: string) => Task.from(() => log.push(line));
const transaction = <A>(work: Task<A>) =>
  Task.bracketCase(
    say("begin"),
    () => work,
    (_, exit) => say(exit.tag === "success" ? "commit" : "roll back"),
  );

await transaction(Task.sleep(60_000)).timeout(20).run(); // throws TimeoutError: A task did not end within 20 ms
log; // => [ 'begin', 'roll back' ]
const openFile = () => ({ name: "notes.txt", close: () => log.push("closed") });

// In place of `using file = openFile()`, or of `try { … } finally { file.close() }`, in the block:
const copy = Task.bracket(
  Task.from(openFile),
  (file) =>
    gen(Task.monad, function* (bind) {
      yield* bind(Task.fail(`cannot read ${file.name}`));
    }),
  (file) => Task.from(() => file.close()), // For a disposable value: file[Symbol.dispose]()
);
await copy.attempt().run(); // => Left('cannot read notes.txt')
log.at(-1); // => 'closed'
const stop = new AbortController();
const watching = Task.from((signal) => signal.addEventListener("abort", () => log.push("connection closed")))
  .flatMap(() => Task.from(() => stop.abort("shutting down")))
  .guarantee(say("said goodbye"));
await watching.run({ signal: stop.signal }).catch((reason: unknown) => reason); // => 'shutting down'
log.slice(-2); // => [ 'said goodbye', 'connection closed' ]
const findUser = (id: number) =>
  TaskEither.from(
    async () => (id < 3 ? `user ${id}` : Promise.reject(new Error("404"))),
    () => ({ tag: "not found", id }),
  );
const findSoon = (id: number) => TaskEither.timeout(findUser(id), 5000, () => ({ tag: "slow" }));

const team = gen(EitherT.monad(), function* (bind) {
  const lead = yield* bind(findSoon(1));
  return [lead, ...(yield* bind(TaskEither.parTraverse([2, 3], findSoon, { concurrency: 4 })))];
});
await team.run(Task.monad).run(); // => Left({ tag: 'not found', id: 3 })
